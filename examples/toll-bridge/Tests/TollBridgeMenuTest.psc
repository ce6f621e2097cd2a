Scriptname TollBridgeMenuTest extends SedgeTest

TollBridgeLedger Property TollBridgeQuest Auto

Function SetUp()
  SedgeMenu.Open()
  SedgeMenu.OpenPage("Tolls")
EndFunction

Function TestTheSliderSetsTheToll()
  SedgeMenu.SetSlider("Toll for a stranger", 25)
  AssertEqualInt(TollBridgeQuest.CurrentToll(), 25)
  AssertEqualString(SedgeMenu.GetText("Your next crossing"), "25 gold")
  SedgeMenu.Reset("Toll for a stranger")
  AssertEqualInt(TollBridgeQuest.CurrentToll(), 10)
EndFunction

Function TestTheKeeperAnswersTheKey()
  SedgeMenu.Choose("Manner", "Polite")
  SedgeMenu.SetToggle("Gives a name", False)
  Assert(!SedgeMenu.IsEnabled("Name"))
  SedgeMenu.SetKey("Ask the toll", 34)
  SedgeMenu.Close()
  SedgeMenu.PressKey(34)
  AssertEqualString(CallArgument("Debug.Notification"), "Good day! It is 10 gold to cross.")
EndFunction

Function TestRemindersGoOnAfterALoad()
  SedgeMenu.SetToggle("Remind me of the toll", True)
  SedgeMenu.SetSlider("Every", 2)
  SedgeMenu.Close()
  SaveAndReload()
  PassGameTime(5)
  AssertEqualInt(CallCount("Debug.Notification"), 2)
EndFunction
