Scriptname SavedValuesTest extends SedgeTest

CampMenu Property CampQuest Auto
CampFire Property FireQuest Auto
GlobalVariable Property CampHeat Auto
GlobalVariable Property GameHour Auto

Function SetUp()
  SedgeMenu.Open("Camping")
  SedgeMenu.OpenPage("Saved")
EndFunction

Function TestAPropertyIsOnTheConfigScriptUnlessAFormIsNamed()
  AssertEqualString(SedgeMenu.GetText("Size"), "Medium")
  SedgeMenu.Choose("Size", "Small")
  SedgeMenu.Click("Covered")
  SedgeMenu.SetToggle("Smoky", True)
  SedgeMenu.SetSlider("Reach", 6)
  SedgeMenu.SetText("Motto", "Dry")
  SaveAndReload()
  Assert(CampQuest.Size == 0 && CampQuest.Covered == 1 && CampQuest.Motto == "Dry")
  Assert(FireQuest.Smoky && FireQuest.Reach == 6.0)
  SedgeMenu.Open("Camp")
  SedgeMenu.OpenPage("Saved")
  AssertEqualString(SedgeMenu.GetText("Shown") + SedgeMenu.GetText("Fixed"), "Dry1.0")
EndFunction

Function TestAResetGivesDefaultValueOrNothing()
  SedgeMenu.Reset("Size")
  SedgeMenu.Reset("Smoky")
  SedgeMenu.Reset("Reach")
  SedgeMenu.Reset("Motto")
  SedgeMenu.Reset("Heat")
  Assert(CampQuest.Size == 2 && CampQuest.Motto == "Rest" && FireQuest.Smoky && FireQuest.Reach == 0.0)
  AssertEqualFloat(CampHeat.GetValue(), 4.0)
EndFunction

Function TestOnlyAnAutoPropertyCanBeReached()
  AssertEqualFloat(SedgeMenu.GetValue("Full"), 0.0)
EndFunction

Function TestAStepperWrapsRound()
  SedgeMenu.Choose("Steps", "Large")
  SedgeMenu.Click("Steps")
  AssertEqualInt(CampQuest.Size, 0)
EndFunction

Function TestAGlobalIsAFloat()
  AssertEqualFloat(SedgeMenu.GetValue("Heat"), 2.5)
  SedgeMenu.Click("Hot")
  AssertEqualFloat(CampHeat.GetValue(), 0.0)
  SedgeMenu.SetColor("Large", 16777217)
  AssertEqualInt(SedgeMenu.GetValue("Large") as Int, 16777216)
EndFunction

Function TestAGlobalOfTheGame()
  SedgeMenu.SetSlider("Hour", 20)
  AssertEqualFloat(GameHour.GetValue(), 20.0)
  SedgeMenu.Reset("Hour")
  AssertEqualFloat(GameHour.GetValue(), 12.0)
EndFunction

String Function Enabled()
  String[] names = StringsOf("Or", "And", "Not", "Only", "Nested", "Undefined")
  String found = ""
  Int index = 0
  While index < names.Length
    If SedgeMenu.IsEnabled(names[index])
      found += names[index] + " "
    EndIf
    index += 1
  EndWhile
  Return found
EndFunction

String[] Function StringsOf(String a, String b, String c, String d, String e, String f)
  String[] all = new String[6]
  all[0] = a
  all[1] = b
  all[2] = c
  all[3] = d
  all[4] = e
  all[5] = f
  Return all
EndFunction

Function TestGroups()
  SedgeMenu.OpenPage("Groups")
  AssertEqualString(Enabled(), "Or Only Nested Undefined ")
  CampQuest.Covered = 1
  CampQuest.RefreshMenu()
  AssertEqualString(Enabled(), "Or And Undefined ")
  SedgeMenu.Click("bLit:Main")
  AssertEqualString(Enabled(), "Or Not Undefined ")
  Assert(!SedgeMenu.IsShown("Hides") && SedgeMenu.IsShown("Skips"))
  SedgeMenu.OpenPage("Groups")
  Assert(!SedgeMenu.IsShown("Skips"))
EndFunction

Function TestActions()
  SedgeMenu.OpenPage("Actions")
  SedgeMenu.Click("Typed")
  AssertContains(CampQuest.Events, "1 1.500000 True a 7")
  SedgeMenu.Click("Elsewhere")
  AssertLogged("doused")
  SedgeMenu.Click("Global")
  AssertLogged("announced hello")
  ExpectError("The menu cannot call CampMenu.Mix(1)")
  SedgeMenu.Click("Short")
EndFunction
