Scriptname JobTests extends SedgeTest

Actor Property AnaRef Auto
Quest Property Job Auto
Scene Property Offer Auto
Prompter Property SendOff Auto
TopicInfo Property Opening Auto
GlobalVariable Property Trust Auto
Keyword Property Cheer Auto
ObjectReference Property Desk Auto
Terminal Property Files Auto
Holotape Property Tape Auto

Function TestAGreetingStartsASceneWhoseChoicesLeadOn()
  Assert(!Opening.HasBeenSaid())
  AssertEqualString(SedgePlayer.Talk(AnaRef), "You there. Want work?")
  Assert(Opening.HasBeenSaid() && Job.GetStage() == 5)
  AssertEqualString(SedgePlayer.Choices(), "[\"Yes\", \"No\", \"What work?\"]")
  AssertEqualString(SedgePlayer.Choose("What work"), "What? Digging.")
  SaveAndReload()
  AssertEqualInt(SedgePlayer.Choices().Length, 2)
  AssertEqualString(SedgePlayer.Choose("Positive"), "I do. Good. Off you go.")
  Assert(Job.IsStageDone(10) && Job.IsStageDone(20) && Job.IsStageDone(30) && !AnaRef.IsInDialogueWithPlayer())
  AssertEqualString(SendOff.Seen, "begin phase 1 action 1 end")
EndFunction

Function TestAResponseCanEndTheScene()
  SedgePlayer.Talk(AnaRef)
  AssertEqualString(SedgePlayer.Choose("No"), "Never. Pity.")
  Assert(!Offer.IsPlaying() && Job.GetStage() == 5 && SedgePlayer.Choices().Length == 0)
EndFunction

Function TestLeavingEndsTheScene()
  SedgePlayer.Talk(AnaRef)
  SedgePlayer.Leave()
  Assert(!Offer.IsPlaying() && !AnaRef.IsInScene())
EndFunction

Function TestAGroupLendsItsConditions()
  Trust.SetValue(6)
  AssertEqualString(SedgePlayer.Talk(AnaRef), "Friend!")
EndFunction

Function TestASceneThatAScriptStartsTurnsToThePlayer()
  Offer.Start()
  Offer.Pause(True)
  PassTime(5)
  Assert(!SedgePlayer.WasSaid("Want work"))
  Offer.Pause(False)
  PassTime(5)
  Assert(AnaRef.IsInDialogueWithPlayer() && SedgePlayer.Choices().Length == 3)
EndFunction

Function TestSayCustomFindsATopicByItsKeyword()
  AnaRef.SayCustom(Cheer)
  Assert(SedgePlayer.WasSaid("Hooray") && AnaRef.IsTalking())
  PassTime(1)
  Assert(!AnaRef.IsTalking())
EndFunction

Function TestATerminalRunsItsItems()
  AssertEqualString(SedgePlayer.UseTerminal(Desk), "Diner OS\nHello, stranger.")
  AssertEqualInt(SedgePlayer.Choices().Length, 1)
  AssertContains(SedgePlayer.Choose("Log in"), "Hello, friend.")
  AssertEqualString(SedgePlayer.Notification(), "item 1 True")
  AssertEqualString(SedgePlayer.Choose("Files"), "Two files.")
  SaveAndReload()
  AssertEqualString(SedgePlayer.Choose("Diary"), "Dear diary.")
  AssertContains(SedgePlayer.Choose("Back"), "Diner OS")
  SedgePlayer.Leave()
  Assert(SedgePlayer.Choices().Length == 0 && !UI.IsMenuOpen("TerminalMenu"))
EndFunction

Function TestAHolotapeAndThePipBoyShowATerminal()
  AssertEqualString(SedgePlayer.UseTerminal(Tape), "Two files.")
  SedgePlayer.Leave()
  Files.ShowOnPipboy()
  AssertEqualString(SedgePlayer.Choices()[0], "Diary")
EndFunction

Function TestConditionsKnowWhoIsTalking()
  AssertEqualString(SedgeWorld.WhyNot(FindForm("Idle"), AnaRef), "")
  AnaRef.SayCustom(Cheer)
  AssertContains(SedgeWorld.WhyNot(FindForm("Idle"), AnaRef), "IsTalking")
  SedgePlayer.Talk(AnaRef)
  AssertEqualString(SedgeWorld.WhyNot(FindForm("Engaged"), AnaRef), "")
EndFunction
