Scriptname CoordinatorConstantTests extends CoordinatorTestBase

Function TestVersion()
  AssertEqualString(Api.GetModVersion(), "1.0.0")
  AssertEqualInt(Api.SaveFormat, 1)
EndFunction

Function TestResults()
  AssertEqualString(Api.FAIL + " " + Api.SUCCESS + " " + Api.WARNING, "-1 0 1")
EndFunction

Function TestDistances()
  AssertEqualString(Api.MD_NONE + " " + Api.MD_ANY + " " + Api.MD_ALL + " " + Api.MD_CLOSE + " " + Api.MD_DISTANT, \
    "0 1 2 4 8")
EndFunction

Function TestPermissions()
  AssertEqualString(Api.AP_NONE + " " + Api.AP_SEX + " " + Api.AP_ENSLAVE + " " + Api.AP_RESTRAIN, "0 1 2 4")
  AssertEqualString(Api.AP_DRESSING_ALONE + " " + Api.AP_DRESSING_ASSISTED + " " + Api.AP_DRESSING, "16 32 48")
  AssertEqualString(Api.AP_NO_SEX + " " + Api.AP_NO_BDSM + " " + Api.AP_ALL, "-2 -7 -1")
EndFunction

Function TestClothingLevels()
  AssertEqualString(Api.NS_NAKED + " " + Api.NS_WAIST_PARTIAL + " " + Api.NS_WAIST_COVERED, "0 1 2")
  AssertEqualString(Api.NS_CHEST_PARTIAL + " " + Api.NS_CHEST_COVERED, "4 8")
  AssertEqualString(Api.NS_BOTH_PARTIAL + " " + Api.NS_BOTH_COVERED, "16 32")
  AssertEqualString(Api.NS_WAIST_PROTECTED + " " + Api.NS_CHEST_PROTECTED, "50 56")
EndFunction

Function TestActorFlags()
  AssertEqualString(Api.AF_NONE + " " + Api.AF_ESTIMATE + " " + Api.AF_IMPORTANT + " " + Api.AF_CHILD, "0 1 2 4")
  AssertEqualString(Api.AF_GUARDS + " " + Api.AF_MERCHANTS + " " + Api.AF_HOSTILE + " " + Api.AF_ANIMAL, "8 16 32 64")
  AssertEqualString(Api.AF_DOMINANT + " " + Api.AF_SUBMISSIVE + " " + Api.AF_SLAVE, "128 256 512")
  AssertEqualString(Api.AF_OWNER + " " + Api.AF_SLAVE_TRADER + " " + Api.AF_BDSM_AWARE, "1024 2048 3840")
EndFunction

Function TestLeashStyles()
  AssertEqualString(Api.LS_AUTO + " " + Api.LS_DRAG + " " + Api.LS_TELEPORT, "0 1 2")
EndFunction
