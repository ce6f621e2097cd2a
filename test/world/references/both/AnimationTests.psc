Scriptname AnimationTests extends SedgeTest

InputListener ear

Function SetUp()
  ear = NewScripted("InputListener") as InputListener
EndFunction

Function TestAnimationEventsAreOfOneSource()
  Assert(ear.RegisterForAnimationEvent(Game.GetPlayer(), "JumpUp"))
  SedgePlayer.RaiseAnimationEvent(NewActor(), "JumpUp")
  SedgePlayer.RaiseAnimationEvent(Game.GetPlayer(), "JumpDown")
  SedgePlayer.RaiseAnimationEvent(Game.GetPlayer(), "JumpUp")
  AssertEqualString(ear.Heard, "JumpUp;")
EndFunction
