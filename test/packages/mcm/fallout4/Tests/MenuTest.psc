Scriptname MenuTest extends SedgeTest

CampFire Property FireQuest Auto
GlobalVariable Property CampHeat Auto

Function SetUp()
  SedgeMenu.Open()
EndFunction

Function TestSettingsHaveTheirOwnRules()
  AssertEqualInt(MCM.GetModSettingInt("Camp", "iLogs:Main"), 3)
  AssertEqualInt(MCM.GetModSettingInt("Camp", "iLOGS:Main"), -1)
  AssertEqualInt(MCM.GetModSettingInt("Camp", "uSeed:Main"), -1)
  Assert(MCM.GetModSettingBool("Camp", "bWordy:Main"))
  AssertEqualInt(MCM.GetVersionCode(), 9)
EndFunction

Function TestTheActionComesBeforeTheEvent()
  SedgeMenu.SetSlider("iLogs:Main", 8)
  SedgeMenu.Close()
  AssertEqualString(FireQuest.Events, "open stoke(8 8.000000 8 logs 2) Camp/iLogs:Main closeCamp")
EndFunction

Function TestEachControlStoresItsType()
  SedgeMenu.Choose("iWood:Main", "Oak")
  SedgeMenu.ChooseIndex("sPreset:Main", 1)
  SedgeMenu.SetText("sName:Main", "Pit")
  SedgeMenu.SetText("fHeat:Main", "0.75")
  SedgeMenu.SetKey("sKey:Main", 71, 2)
  SedgeMenu.Click("Size")
  AssertEqualString(SedgeMenu.GetText("Size"), "Large")
  SedgeMenu.SetText("Heat", "9")
  SaveAndReload()
  Assert(FireQuest.Size == 1 && CampHeat.GetValue() == 9.0)
  Assert(MCM.GetModSettingInt("Camp", "iWood:Main") == 1 && MCM.GetModSettingFloat("Camp", "fHeat:Main") == 0.75)
  AssertEqualString(Text("sPreset") + Text("sName") + Text("sKey"), "Cold.iniPit71,2")
EndFunction

String Function Text(String name)
  Return MCM.GetModSettingString("Camp", name + ":Main")
EndFunction

Function TestAPositionerHasASourceForEachPart()
  SedgeMenu.SetText("Place", "10, 20.5")
  Assert(MCM.GetModSettingInt("Camp", "iLogs:Main") == 10 && CampHeat.GetValue() == 20.5)
EndFunction

Function TestAResetEntersTheDefault()
  SedgeMenu.SetSlider("iLogs:Main", 8)
  SedgeMenu.Reset("iLogs:Main")
  AssertEqualInt(MCM.GetModSettingInt("Camp", "iLogs:Main"), 3)
EndFunction

Function TestGroupsOnlyShowAndHide()
  Assert(SedgeMenu.IsShown("While lit") && !SedgeMenu.IsShown("Undefined"))
  SedgeMenu.Click("bLit:Main")
  Assert(!SedgeMenu.IsShown("While lit"))
EndFunction

Function TestThePageIsStaleUntilItIsRefreshed()
  MCM.SetModSettingInt("Camp", "iLogs:Main", 4)
  AssertEqualFloat(SedgeMenu.GetValue("iLogs:Main"), 3.0)
  MCM.RefreshMenu()
  AssertEqualFloat(SedgeMenu.GetValue("iLogs:Main"), 4.0)
EndFunction

Function TestButtonsTextFromPropertiesAndOtherModsPages()
  SedgeMenu.Click("Greet")
  AssertLogged("announced hello")
  Assert(SedgeMenu.IsShown("Keep warm"))
  SedgeMenu.OpenPage("Guests")
  SedgeMenu.SetToggle("bLit:Main", False)
  Assert(!MCM.GetModSettingBool("Camp", "bLit:Main"))
EndFunction

Function TestAHotkeyHasModifiersAndOneOwner()
  SedgeMenu.SetKey("douse", 71, 1)
  SedgeMenu.SetKey("light", 71, 1)
  AssertContains(SedgeMenu.GetMessage(), "Put it out")
  SedgeMenu.Answer()
  AssertEqualString(SedgeMenu.GetText("douse") + "/" + SedgeMenu.GetText("light"), "/Shift+G")
  SedgeMenu.SetKey("douse", 71)
  SedgeMenu.Close()
  SedgeMenu.PressKey(71, 1)
  AssertLogged("announced lit")
  SedgeMenu.PressKey(71)
  AssertLogged("douse down")
EndFunction

Function TestAScriptCanStopListening()
  FireQuest.UnregisterForExternalEvent("OnMCMMenuClose|Camp")
  SedgeMenu.Close()
  AssertEqualString(FireQuest.Events, "open ")
EndFunction

Function TestSettingAndReadingEachType()
  MCM.SetModSettingBool("Camp", "bLit:Main", False)
  MCM.SetModSettingFloat("Camp", "fHeat:Main", 2.5)
  MCM.SetModSettingString("Camp", "sName:Main", "Pit")
  Assert(MCM.IsInstalled() && !MCM.GetModSettingBool("Camp", "bLit:Main"))
  AssertEqualFloat(MCM.GetModSettingFloat("Camp", "fHeat:Main"), 2.5)
  AssertEqualString(Text("sName"), "Pit")
EndFunction
