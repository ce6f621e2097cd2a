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

Function TestAnimationEventsEndWithTheirRegistration()
  ear.RegisterForAnimationEvent(Game.GetPlayer(), "JumpUp")
  ear.UnregisterForAnimationEvent(Game.GetPlayer(), "jumpup")
  SedgePlayer.RaiseAnimationEvent(Game.GetPlayer(), "JumpUp")
  AssertEqualString(ear.Heard, "")
EndFunction

Function TestEachReferenceHasItsOwnAnimationVariables()
  Actor ana = NewActor()
  ana.SetAnimationVariableBool("IsBlocking", True)
  ana.SetAnimationVariableInt("iState", 3)
  ana.SetAnimationVariableFloat("Speed", 1.5)
  Assert(ana.GetAnimationVariableBool("IsBlocking") && !Game.GetPlayer().GetAnimationVariableBool("IsBlocking"))
  Assert(ana.GetAnimationVariableInt("istate") == 3 && ana.GetAnimationVariableFloat("Speed") == 1.5)
EndFunction

Function TestAnimationsArePlayedOnAnythingButAnActor()
  Assert(NewReference().PlayAnimation("Open") && NewReference().PlayAnimationAndWait("Open", "Done"))
  ExpectError("on an actor")
  Assert(!Game.GetPlayer().PlayAnimation("Open"))
EndFunction

Function TestARumbleIsFeltOnlyWithinItsFalloff()
  ObjectReference boulder = NewReference()
  Assert(boulder.RampRumble(0.5, 1, 101) && !boulder.RampRumble(0.5, 1, 100))
EndFunction
