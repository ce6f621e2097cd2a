Scriptname PlayTests extends SedgeTest

Actor Property AnaRef Auto
Actor Property BoRef Auto
ObjectReference Property Well Auto
Quest Property Drama Auto
Quest Property Skit Auto
Scene Property Act Auto
Scene Property Gag Auto
Package Property Stroll Auto
GlobalVariable Property Mood Auto
GlobalVariable Property Cue Auto

Function Begin()
  Drama.Start()
  Act.Start()
EndFunction

Function TestPhasesFollowOneAnother()
  Begin()
  PassTime(10)
  Assert(SedgePlayer.WasSaid("Go, Bo") && !SedgePlayer.WasSaid("Aside"))
  Assert(BoRef.GetDistance(Well) == 0 && BoRef.GetCurrentScene() == Act)
  Assert(Act.IsActionComplete(3) && !Act.IsActionComplete(4))
  SaveAndReload()
  PassTime(60)
  Assert(Act.IsActionComplete(4) && Act.IsPlaying())
  Cue.SetValue(1)
  PassTime(1)
  Assert(!Act.IsPlaying() && !BoRef.GetCurrentScene())
  AssertEqualInt(SedgePlayer.NotificationCount(), 3)
  AssertEqualString(SedgePlayer.Notification(0) + SedgePlayer.Notification(1), "curtain upinterval")
EndFunction

Function TestAPhaseIsPlayedIfItsConditionsHold()
  Mood.SetValue(1)
  Begin()
  PassTime(5)
  Assert(SedgePlayer.WasSaid("Aside"))
EndFunction

Function TestADeathEndsAScene()
  Begin()
  BoRef.Kill()
  PassTime(1)
  Assert(!Act.IsPlaying() && SedgePlayer.WasNotified("curtain down"))
EndFunction

Function TestAConversationPausesAScene()
  SedgePlayer.Talk(AnaRef)
  Begin()
  PassTime(5)
  Assert(!SedgePlayer.WasSaid("Go, Bo"))
  SedgePlayer.Leave()
  PassTime(2)
  Assert(SedgePlayer.WasSaid("Go, Bo"))
EndFunction

Function TestASceneCanBeginWithItsQuestWaitForItsActorsAndStopTheQuest()
  Begin()
  Skit.Start()
  PassTime(5)
  Assert(Gag.IsPlaying() && !SedgePlayer.WasSaid("Ta-da"))
  Act.Stop()
  PassTime(5)
  Assert(SedgePlayer.WasSaid("Ta-da") && !Skit.IsRunning())
EndFunction

Function TestForceStartEndsOtherScenes()
  Skit.Start()
  Drama.Start()
  Act.ForceStart()
  Assert(!Gag.IsPlaying() && BoRef.GetCurrentScene() == Act)
EndFunction

Function TestAPackageKnowsItsTemplate()
  AssertEqualInt(Stroll.GetTemplate().GetFormID(), 0x16FAA)
EndFunction
