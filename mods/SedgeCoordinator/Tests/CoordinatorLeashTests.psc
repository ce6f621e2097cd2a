Scriptname CoordinatorLeashTests extends CoordinatorTestBase

Actor _guard

Function SetUp()
  Parent.SetUp()
  _guard = NewActor("Guard")
  ; So that health shows only what the leash did.
  Player.SetActorValue("HealRate", 0.0)
  Api.SetLeashTarget(_guard)
EndFunction

Int Function Drags()
  Return CallCount("ObjectReference.PushActorAway")
EndFunction

Function WalkAhead(Float afDistance)
  _guard.MoveTo(Player, afDistance)
EndFunction

Function AssertHealth(Float afExpected)
  AssertEqualFloat(Player.GetActorValue("Health"), afExpected, 0.001)
EndFunction

Function AwaitDrag()
  While Drags() == 0
    Utility.Wait(0.05)
  EndWhile
EndFunction

Function TestWithinReachNothingHappens()
  WalkAhead(700.0)
  PassTime(2.0)
  AssertEqualForm(Api.GetLeashTarget(), _guard)
  AssertHealth(100.0)
EndFunction

Function TestALeashEndsForGoodWhenItsTargetDies()
  _guard.Kill()
  WalkAhead(1600.0)
  PassTime(2.0)
  AssertEqualFloat(Player.GetDistance(_guard), 1600.0)
  _guard.Resurrect()
  AssertEqualForm(Api.GetLeashTarget(), None)
EndFunction

Function TestAStragglerIsDraggedAndIfStuckTeleported()
  WalkAhead(710.0)
  AwaitDrag()
  AssertEqualForm(CallTarget("ObjectReference.PushActorAway"), _guard)
  AssertEqualForm(CallFormArgument("ObjectReference.PushActorAway"), Player)
  Assert((CallArgument("ObjectReference.PushActorAway", 1) as Float) < 0.0, "a negative force pulls")
  PassTime(3.0)
  AssertEqualInt(Drags(), 1)
  AssertEqualFloat(Player.GetDistance(_guard), 0.0)
EndFunction

Function TestFromFarAwayThePlayerIsTeleported()
  WalkAhead(1600.0)
  PassTime(2.0)
  AssertEqualInt(Drags(), 0)
  AssertEqualFloat(Player.GetDistance(_guard), 0.0)
  AssertHealth(88.0)
EndFunction

Function TestAnObjectCanBeTheTarget()
  ObjectReference kPost = NewReference()
  Api.SetLeashTarget(kPost)
  Player.MoveTo(kPost, 2000.0)
  PassTime(2.0)
  AssertEqualFloat(Player.GetDistance(kPost), 0.0)
  kPost.Disable()
  AssertEqualForm(Api.GetLeashTarget(), None, "a target that is gone holds no one")
EndFunction

Function TestNoneSetsThePlayerFree()
  Api.SetLeashTarget(None)
  WalkAhead(2000.0)
  PassTime(2.0)
  Api.YankLeash()
  AssertLogged("the player is not on a leash")
  AssertEqualFloat(Player.GetDistance(_guard), 2000.0)
  AssertHealth(100.0)
EndFunction

Function TestTheLengthIsKeptAcrossASave()
  Api.SetLeashLength(2000)
  WalkAhead(1900.0)
  SaveAndReload()
  PassTime(2.0)
  AssertHealth(100.0)
  WalkAhead(2100.0)
  PassTime(2.0)
  AssertHealth(88.0)
EndFunction

Function TestTheLeashIsNeverShorterThanThePlayerAllows()
  Api.SetLeashLength(100)
  WalkAhead(540.0)
  PassTime(2.0)
  AssertHealth(100.0)
  WalkAhead(560.0)
  PassTime(1.0)
  AssertEqualInt(Drags(), 1)
EndFunction

Function TestAYankTakesAShareOfCurrentHealth()
  Api.YankLeash()
  AssertHealth(88.0)
  AssertEqualInt(CallCount("Game.ShakeCamera"), 1)
  Api.YankLeash(0.0)
  AssertHealth(88.0)
  Api.YankLeash(2.0, Api.LS_AUTO, False)
  AssertHealth(66.88)
  Api.YankLeash(100.0)
  AssertHealth(1.0)
  AssertEqualInt(Drags(), 4)
EndFunction

Function TestAStyleCanBeForced()
  Api.SetLeashLength(99999)
  WalkAhead(2000.0)
  Api.YankLeash(0.0, Api.LS_DRAG)
  AssertEqualInt(Drags(), 1)
  WalkAhead(100.0)
  Api.YankLeash(0.0, Api.LS_TELEPORT)
  AssertEqualFloat(Player.GetDistance(_guard), 0.0)
  WalkAhead(9000.0)
  Api.YankLeash(0.0, Api.LS_DRAG)
  AssertEqualFloat(Player.GetDistance(_guard), 0.0, message = "too far to drag")
  AssertEqualInt(Drags(), 1)
EndFunction

Function Yank()
  Api.YankLeash()
EndFunction

Function TestWaitingForAYank()
  AssertEqualInt(Api.YankLeashWait(0), Api.SUCCESS)
  StartThread("Yank")
  AwaitDrag()
  AssertEqualInt(Api.YankLeashWait(0), Api.FAIL)
  AssertEqualInt(Api.YankLeashWait(50), Api.FAIL)
  Api.YankLeash()
  AssertEqualInt(Api.YankLeashWait(500), Api.SUCCESS)
  AssertHealth(88.0)
EndFunction

Function TestBadValuesChangeNothing()
  Api.SetLeashTarget(Player)
  Api.SetLeashLength(1000)
  Api.SetLeashLength(0)
  Api.YankLeash(-1.0)
  Api.YankLeash(1.0, 3)
  AssertEqualInt(Api.YankLeashWait(-1), Api.FAIL)
  WalkAhead(900.0)
  PassTime(1.0)
  AssertEqualForm(Api.GetLeashTarget(), _guard)
  AssertHealth(100.0)
  AssertLogged("SetLeashTarget: the actor is the player")
  AssertLogged("the length 0 is not above 0")
  AssertLogged("the multiplier -1.000000 is below 0")
  AssertLogged("the style 3")
  AssertLogged("the timeout -1")
EndFunction
