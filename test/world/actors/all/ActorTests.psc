Scriptname ActorTests extends WorldTest

Function TestARelationshipIsShared()
  Actor ana = NewActor()
  Actor bo = NewActor()
  ana.SetRelationshipRank(bo, 3)
  Game.GetPlayer().SetRelationshipRank(ana, -2)
  SaveAndReload()
  AssertEqualInt(bo.GetRelationshipRank(ana), 3)
  AssertEqualInt(ana.GetLowestRelationshipRank(), -2)
  bo.SetRelationshipRank(ana, 1)
  AssertEqualInt(ana.GetHighestRelationshipRank(), 1)
  AssertEqualInt(bo.GetRelationshipRank(Game.GetPlayer()), 0)
EndFunction

Function TestMakingAFriendRaisesOnlyAUniqueStranger()
  Actor stranger = NewActor()
  Actor rival = NewActor()
  Actor bandit = NewActor()
  rival.SetRelationshipRank(Game.GetPlayer(), -1)
  SedgeWorld.SetUnique(bandit, False)
  stranger.MakePlayerFriend()
  rival.MakePlayerFriend()
  bandit.MakePlayerFriend()
  AssertEqualInt(stranger.GetRelationshipRank(Game.GetPlayer()), 1)
  Assert(rival.GetRelationshipRank(Game.GetPlayer()) == -1 && bandit.GetRelationshipRank(Game.GetPlayer()) == 0)
EndFunction

Function TestABaseIsEssentialOrProtectedButNeverBoth()
  Actor ana = NewActor()
  ActorBase base = ana.GetLeveledActorBase()
  base.SetEssential()
  Assert(base.IsEssential() && ana.IsEssential())
  base.SetProtected()
  Assert(base.IsProtected() && !base.IsEssential() && !ana.IsEssential())
  base.SetEssential()
  Assert(!base.IsProtected())
EndFunction

Function TestADeferredKillWaitsAndRemembersTheKiller()
  Actor ana = NewActor()
  ana.StartDeferredKill()
  ana.KillSilent(Game.GetPlayer())
  Assert(!ana.IsDead() && !ana.GetKiller())
  ana.EndDeferredKill()
  AssertEqualForm(ana.GetKiller(), Game.GetPlayer())
EndFunction

Function TestStoppingOneSideEndsAFight()
  Actor ana = NewActor()
  Actor wolf = NewActor()
  wolf.StartCombat(ana)
  Assert(ana.IsInCombat() && wolf.GetCombatState() == 1)
  wolf.StopCombat()
  Assert(!ana.IsInCombat() && wolf.GetCombatState() == 0)
EndFunction

Function TestAnAssaultAlarmTurnsAnActorOnThePlayerUntilItIsStopped()
  Actor ana = NewActor()
  ana.SendAssaultAlarm()
  Assert(ana.IsAlarmed() && ana.GetCombatTarget() == Game.GetPlayer())
  Game.GetPlayer().StopCombatAlarm()
  Assert(!ana.IsAlarmed() && !ana.IsInCombat())
EndFunction
