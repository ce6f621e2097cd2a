Scriptname TalkTests extends SedgeTest

Actor Property AnaRef Auto
Actor Property BoRef Auto
ObjectReference Property Well Auto
Quest Property Chat Auto
Quest Property Urgent Auto
GlobalVariable Property Mood Auto
MiscObject Property Gold001 Auto
Topic Property Sigh Auto
Package Property Mutter Auto

String Function Menu()
  String[] choices = SedgePlayer.Choices()
  String text
  Int index
  While index < choices.Length
    text += choices[index] + "|"
    index += 1
  EndWhile
  Return text
EndFunction

Function TestTheMenuHasTheOpenTopicsByPriority()
  AssertEqualString(SedgePlayer.Talk(AnaRef), "Welcome.")
  Assert(AnaRef.IsInDialogueWithPlayer() && UI.IsMenuOpen("Dialogue Menu"))
  AssertEqualString(Menu(), "Any news, Ana?|A secret?|A joke?|A meal?|")
  Game.GetPlayer().AddItem(Gold001, 499)
  AssertEqualString(SedgePlayer.Choices()[0], "A room, please.")
  AssertEqualString(SedgePlayer.Choose("Room"), "The loft.")
  Game.GetPlayer().AddItem(Gold001, 1)
  AssertEqualString(SedgePlayer.Choose("best room"), "The suite.")
  SedgePlayer.Leave()
  Assert(SedgePlayer.WasSaid("Farewell") && !AnaRef.IsInDialogueWithPlayer() && !UI.IsMenuOpen("Dialogue Menu"))
EndFunction

Function TestAQuestMustRunAndAcceptTheSpeaker()
  AssertEqualString(SedgePlayer.Talk(BoRef) + Menu(), "")
  Urgent.Start()
  AssertEqualString(SedgePlayer.Talk(AnaRef), "Fire!")
  Chat.Stop()
  AssertEqualString(Menu(), "")
EndFunction

Function TestResponsesContinueLinkShareAndRunTheirFragments()
  SedgePlayer.Talk(AnaRef)
  AssertEqualString(SedgePlayer.Choose("news"), "One. Two. Three.")
  AssertEqualString(SedgePlayer.Notification(0) + ", " + SedgePlayer.Notification(1), "opening Ana, closing")
  SaveAndReload()
  AssertEqualString(Menu(), "Thanks.|Test me.|")
  AssertEqualString(SedgePlayer.Choose("Thanks"), "Farewell.")
  Assert(!AnaRef.IsInDialogueWithPlayer())
EndFunction

Function TestWalkingAwayHasItsOwnTopic()
  SedgePlayer.Talk(AnaRef)
  SedgePlayer.Choose("news")
  SedgePlayer.Leave()
  Assert(SedgePlayer.WasSaid("Rude!") && !SedgePlayer.WasSaid("Farewell"))
EndFunction

Function TestABlockingBranchReplacesTheGreeting()
  Mood.SetValue(-1)
  AssertEqualString(SedgePlayer.Talk(AnaRef) + Menu(), "Get out.")
EndFunction

Function TestAnExclusiveBranchBlocksUntilItIsLeft()
  SedgePlayer.Talk(AnaRef)
  SedgePlayer.Choose("news")
  SedgePlayer.Choose("Test me")
  SedgePlayer.Leave()
  AssertEqualString(SedgePlayer.Talk(AnaRef), "What has no legs?")
  SedgePlayer.Choose("Thanks")
  AssertEqualString(SedgePlayer.Talk(AnaRef), "Welcome.")
EndFunction

Function TestWhatWasSaidStaysSaidUntilItResets()
  SedgePlayer.Talk(AnaRef)
  SedgePlayer.Choose("secret")
  SedgePlayer.Choose("meal")
  SaveAndReload()
  SedgePlayer.Wait(5)
  AssertEqualString(Menu(), "Any news, Ana?|A joke?|")
  SedgePlayer.Wait(1.1)
  AssertEqualString(Menu(), "Any news, Ana?|A joke?|A meal?|")
EndFunction

Function TestRandomResponsesAllComeBeforeOneRepeats()
  SedgePlayer.Talk(AnaRef)
  Int round
  While round < 3
    String jokes = SedgePlayer.Choose("joke") + SedgePlayer.Choose("joke") + SedgePlayer.Choose("joke")
    AssertContains(jokes, "A")
    AssertContains(jokes, "B")
    AssertContains(jokes, "C")
    round += 1
  EndWhile
EndFunction

Function TestActivatingBeginsAConversation()
  AnaRef.Activate(Game.GetPlayer())
  AssertEqualString(SedgePlayer.Choose("secret"), "Hush.")
  AnaRef.BlockActivation()
  AssertEqualString(SedgePlayer.Talk(AnaRef) + Menu(), "")
EndFunction

Function TestAnActorCanBeKeptFromTalking()
  AnaRef.AllowPCDialogue(False)
  AssertEqualString(SedgePlayer.Talk(AnaRef), "")
  AnaRef.AllowPCDialogue(True)
  AssertEqualString(SedgePlayer.Talk(AnaRef), "Welcome.")
EndFunction

Function TestSayNeedsNoConversation()
  BoRef.Say(Sigh)
  Assert(!SedgePlayer.WasSaid("What a day"))
  AnaRef.Say(Sigh)
  Assert(SedgePlayer.WasSaid("What a day") && !AnaRef.IsInDialogueWithPlayer())
EndFunction

Function TestAForceGreetWaitsForThePlayerToComeNear()
  Game.GetPlayer().MoveTo(Well)
  Mood.SetValue(2)
  PassTime(15)
  Assert(!AnaRef.IsInDialogueWithPlayer())
  Game.GetPlayer().MoveTo(AnaRef, 400)
  PassTime(15)
  Assert(AnaRef.IsInDialogueWithPlayer())
  AssertEqualString(SedgePlayer.Talk(AnaRef) + Menu(), "Stop there!Thanks.|")
EndFunction

Function TestASayPackageRunsItsFragments()
  Mood.SetValue(3)
  AnaRef.EvaluatePackage()
  AssertEqualForm(AnaRef.GetCurrentPackage(), Mutter)
  PassTime(5)
  Assert(SedgePlayer.WasSaid("What a day"))
  SedgePlayer.Talk(AnaRef)
  AssertEqualForm(AnaRef.GetCurrentPackage(), None)
  SedgePlayer.Leave()
  AssertEqualForm(AnaRef.GetCurrentPackage(), Mutter)
  AssertEqualString(SedgePlayer.Notification(0) + ", " + SedgePlayer.Notification(1), "errand begun by Ana, errand done")
EndFunction
