Scriptname ScriptMenuTest extends SedgeTest

TentMenu Property TentQuest Auto

Function SetUp()
  SedgeMenu.Open("Tent")
  SedgeMenu.OpenPage("Pitch")
EndFunction

Function TestAnIdIsTheSlotAndThePage()
  AssertEqualInt(TentQuest.PitchedId, 258)
  AssertEqualString(SedgeMenu.GetHelp("Dye"), "Option 257")
  AssertEqualString(SedgeMenu.GetTitle() + SedgeMenu.GetPages()[1], "PitchCrowded")
EndFunction

Function TestAPageHolds128Options()
  SedgeMenu.OpenPage("Crowded")
  AssertEqualString(SedgeMenu.GetText("Guest 127"), "Crowded")
  Assert(!SedgeMenu.IsShown("Guest 128") && TentQuest.LastId == -1)
EndFunction

Function TestStateOptionsRunInTheirStates()
  Assert(!SedgeMenu.IsEnabled("A few pegs"))
  SedgeMenu.Click("Pitched")
  Assert(SedgeMenu.IsOn("Pitched"))
  AssertLogged("SetSliderOptionValue has no effect")
  SedgeMenu.SetSlider("Pegging", 6.5)
  AssertEqualString(SedgeMenu.GetText("Pegging") + TentQuest.GetState(), "6.5 in")
  SedgeMenu.Reset("Pegging")
  AssertEqualFloat(TentQuest.Pegs, 4.0)
  SedgeMenu.Choose("Cloth", "Fur")
  AssertEqualInt(TentQuest.Cloth, 1)
EndFunction

Function TestColourTextAndKeys()
  SedgeMenu.SetColor("Dye", 0x00FF00)
  SedgeMenu.SetText("Label", "Ours")
  AssertEqualString(SedgeMenu.GetText("Dye") + SedgeMenu.GetText("Label"), "#00ff00Ours")
  SedgeMenu.SetKey("Flap", 57)
  AssertEqualString(TentQuest.Conflict, "Jump/")
  MCM.SetModSettingInt("Camp", "iKey:Main", 34)
  SedgeMenu.SetKey("Flap", 34)
  AssertEqualString(TentQuest.Conflict, "Stoke key/Camping")
EndFunction

Function TestAMessageWaitsForThePlayer()
  SedgeMenu.Click("Strike")
  AssertEqualString(SedgeMenu.GetMessage() + SedgeMenu.GetText("Strike"), "Strike it?")
  SedgeMenu.Answer()
  AssertEqualString(SedgeMenu.GetMessage() + SedgeMenu.GetText("Strike"), "True")
EndFunction

Function TestWaitLastsUntilTheMenuCloses()
  SedgeMenu.Click("Nap")
  Assert(Utility.IsInMenuMode() && UI.IsMenuOpen("Journal Menu") && !TentQuest.HasWaited)
  SedgeMenu.Close()
  PassTime(0.2)
  Assert(TentQuest.HasWaited && TentQuest.GetState() == "")
EndFunction

Function TestTheMenuIsStillListedAfterALoad()
  SedgeMenu.Click("Strike")
  SaveAndReload()
  SedgeMenu.Open("TentMenu")
  SedgeMenu.OpenPage("Pitch")
  SedgeMenu.Click("Pitched")
  Assert(TentQuest.IsPitched)
EndFunction
