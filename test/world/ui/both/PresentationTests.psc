Scriptname PresentationTests extends SedgeTest

Function TestPresentationIsRecorded()
  Sound bell = NewForm("Sound") as Sound
  Assert(bell.Play(Game.GetPlayer()) != 0)
  AssertEqualForm(CallTarget("Sound.Play"), bell)
EndFunction
