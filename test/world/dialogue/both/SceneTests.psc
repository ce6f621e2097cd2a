Scriptname SceneTests extends SedgeTest

Function TestASceneIsPlayingUntilItIsStopped()
  Scene talk = NewForm("Scene") as Scene
  talk.Start()
  SaveAndReload()
  Assert(talk.IsPlaying())
  talk.Stop()
  Assert(!talk.IsPlaying())
EndFunction
