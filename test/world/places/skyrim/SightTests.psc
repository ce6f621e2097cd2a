Scriptname SightTests extends RegistrantTest

Function SetSeen(Bool isSeen)
  SedgeWorld.SetLineOfSight(Game.GetPlayer(), TheForm, isSeen)
EndFunction

Function TestSightIsReportedAtOnceAndAtEachChangeUntilUnregistered()
  Actor player = Game.GetPlayer()
  TheForm.RegisterForLOS(player, TheForm)
  TheAlias.RegisterForLOS(player, TheForm)
  TheEffect.RegisterForLOS(player, TheForm)
  SaveAndReload()
  SetSeen(False)
  AssertEachHeard("seen;lost;")
  TheForm.UnregisterForLOS(player, TheForm)
  TheAlias.UnregisterForLOS(player, TheForm)
  TheEffect.UnregisterForLOS(player, TheForm)
  SetSeen(True)
  AssertEachHeard("")
EndFunction

Function TestASingleGainThatAlreadyHoldsIsReportedAtOnceAndNeverAgain()
  TheForm.RegisterForSingleLOSGain(Game.GetPlayer(), TheForm)
  TheAlias.RegisterForSingleLOSGain(Game.GetPlayer(), TheForm)
  TheEffect.RegisterForSingleLOSGain(Game.GetPlayer(), TheForm)
  SetSeen(False)
  SetSeen(True)
  AssertEachHeard("seen;")
EndFunction

Function TestASingleLossWaitsUntilSightIsLost()
  TheForm.RegisterForSingleLOSLost(Game.GetPlayer(), TheForm)
  TheAlias.RegisterForSingleLOSLost(Game.GetPlayer(), TheForm)
  TheEffect.RegisterForSingleLOSLost(Game.GetPlayer(), TheForm)
  AssertEachHeard("")
  SetSeen(False)
  SetSeen(True)
  AssertEachHeard("lost;")
EndFunction

Function TestSightNeedNotBeMutual()
  SetSeen(False)
  Assert(!Game.GetPlayer().HasLOS(TheForm) && TheForm.HasLOS(Game.GetPlayer()))
EndFunction

Function TestOnlyThePlayerSeesWhatIsNoActor()
  ObjectReference stone = NewReference()
  Assert(Game.GetPlayer().HasLOS(stone))
  ExpectError("Only the player")
  Assert(!TheForm.HasLOS(stone))
EndFunction
