Scriptname FactionTests extends SedgeTest

Actor ana
Actor bo
Faction guards
Faction thieves

Function SetUp()
  ana = NewActor()
  bo = NewActor()
  guards = NewForm("Faction") as Faction
  thieves = NewForm("Faction") as Faction
  ana.AddToFaction(guards)
  bo.AddToFaction(thieves)
EndFunction

Function TestOneWhoIsNotListedHasRankMinusTwoAndMinusOneIsNoMemberEither()
  AssertEqualInt(ana.GetFactionRank(thieves), -2)
  ana.SetFactionRank(thieves, -1)
  Assert(ana.GetFactionRank(thieves) == -1 && !ana.IsInFaction(thieves) && ana.IsInFaction(guards))
EndFunction

Function TestJoiningAgainKeepsTheRank()
  ana.ModFactionRank(guards, 3)
  ana.AddToFaction(guards)
  SaveAndReload()
  AssertEqualInt(ana.GetFactionRank(guards), 3)
EndFunction

Function TestARankIsOneSignedByte()
  ana.SetFactionRank(guards, 200)
  AssertEqualInt(ana.GetFactionRank(guards), -56)
EndFunction

Function TestAnActorLeavesOneFactionOrAll()
  ana.AddToFaction(thieves)
  ana.RemoveFromFaction(guards)
  Assert(!ana.IsInFaction(guards) && ana.IsInFaction(thieves))
  ana.RemoveFromAllFactions()
  Assert(!ana.IsInFaction(thieves))
EndFunction

Function TestEnmityMayGoOneWay()
  guards.SetEnemy(thieves, False, True)
  SaveAndReload()
  Assert(ana.IsHostileToActor(bo) && !bo.IsHostileToActor(ana))
  Assert(ana.GetFactionReaction(bo) == 1 && bo.GetFactionReaction(ana) == 0)
EndFunction

Function TestOneSideOfAnAllianceMayBeOnlyAFriend()
  guards.SetAlly(thieves, False, True)
  Assert(ana.GetFactionReaction(bo) == 2 && bo.GetFactionReaction(ana) == 3)
EndFunction

Function TestOfSeveralReactionsTheFriendliestCounts()
  Faction kin = NewForm("Faction") as Faction
  bo.AddToFaction(kin)
  guards.SetEnemy(thieves)
  AssertEqualInt(ana.GetFactionReaction(bo), 1)
  guards.SetAlly(kin, True)
  AssertEqualInt(ana.GetFactionReaction(bo), 3)
  guards.SetAlly(thieves)
  AssertEqualInt(ana.GetFactionReaction(bo), 2)
EndFunction

Function TestMembersAreHostileToThePlayerOfAnEnemyButNotOfOneExpelled()
  guards.SetPlayerEnemy()
  thieves.SetPlayerExpelled()
  Assert(ana.IsHostileToActor(Game.GetPlayer()))
  Assert(thieves.IsPlayerExpelled() && !bo.IsHostileToActor(Game.GetPlayer()))
EndFunction

Function TestReportingCrimesToAFactionIsNotJoiningIt()
  bo.SetCrimeFaction(guards)
  Assert(bo.GetCrimeFaction() == guards && !bo.IsInFaction(guards))
EndFunction
