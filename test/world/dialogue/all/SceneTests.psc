Scriptname SceneTests extends SedgeTest

Function TestASceneIsPlayingUntilItIsStopped()
  Scene talk = NewForm("Scene") as Scene
  talk.Start()
  SaveAndReload()
  Assert(talk.IsPlaying())
  talk.Stop()
  Assert(!talk.IsPlaying())
EndFunction

Function TestWhoIsTalking()
  Actor ana = NewActor()
  Assert(!ana.IsInDialogueWithPlayer() && !Game.GetPlayer().GetDialogueTarget())
  SedgeWorld.SetCondition(ana, "in dialogue")
  Assert(ana.IsInDialogueWithPlayer() && ana.GetDialogueTarget() == Game.GetPlayer())
  AssertEqualForm(Game.GetPlayer().GetDialogueTarget(), ana)
EndFunction
