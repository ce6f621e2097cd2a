Scriptname ActorTests extends WorldTest

Function TestANewActorIsAUniqueAdultBesideThePlayer()
  Actor ana = NewActor("Ana")
  Assert(ana.GetActorBase().IsUnique() && !ana.IsChild() && !ana.IsDead() && ana.Is3DLoaded())
  AssertEqualString(ana.GetDisplayName(), "Ana")
  AssertEqualFloat(ana.GetDistance(Game.GetPlayer()), 100)
  Assert(NewChild().IsChild())
  Assert(!ana.PlaceActorAtMe(NewForm("ActorBase") as ActorBase).GetActorBase().IsUnique())
EndFunction

Function TestAChangeOfRaceMakesAChild()
  Listener ana = NewListener()
  SedgeWorld.SetChild(ana)
  SaveAndReload()
  Assert(ana.IsChild())
  ana.SetRace()
  Assert(!ana.IsChild())
  AssertHeard(ana, "race;race;")
EndFunction

Function TestDeathEndsCombat()
  Listener ana = NewListener()
  Actor wolf = NewActor()
  wolf.StartCombat(ana)
  AssertHeard(ana, "combat1;")
  SaveAndReload()
  Assert(ana.IsHostileToActor(wolf) && ana.GetCombatTarget() == wolf)
  SedgeWorld.Hit(ana, wolf, None, 100)
  AssertHeard(ana, "dying;death;combat0;")
  Assert(ana.IsDead() && ana.GetKiller() == wolf && !wolf.IsInCombat())
  AssertEqualInt(ana.GetActorBase().GetDeadCount(), 1)
  ana.Resurrect()
  Assert(!ana.IsDead())
EndFunction

Function TestTheEssentialFallAndRecover()
  Listener ana = NewListener()
  ana.GetActorBase().SetEssential()
  ana.Kill()
  AssertHeard(ana, "bleedout;")
  SaveAndReload()
  Assert(ana.IsBleedingOut() && !ana.IsDead())
  PassTime(11)
  Assert(!ana.IsBleedingOut())
  ana.KillEssential()
  Assert(ana.IsDead())
EndFunction

Function TestOnlyThePlayerKillsTheProtected()
  Actor ana = NewActor()
  ana.GetActorBase().SetProtected()
  SedgeWorld.Hit(ana, NewActor(), None, 500)
  Assert(!ana.IsDead())
  SedgeWorld.Hit(ana, Game.GetPlayer(), None, 1)
  Assert(ana.IsDead())
EndFunction

Function TestFactionRanks()
  Actor ana = NewActor()
  Faction guild = NewForm("Faction") as Faction
  AssertEqualInt(ana.GetFactionRank(guild), -2)
  ana.SetFactionRank(guild, -1)
  Assert(!ana.IsInFaction(guild))
  ana.AddToFaction(guild)
  ana.ModFactionRank(guild, 3)
  ana.AddToFaction(guild)
  SaveAndReload()
  AssertEqualInt(ana.GetFactionRank(guild), 3)
  ana.RemoveFromFaction(guild)
  Assert(!ana.IsInFaction(guild))
EndFunction

Function TestEnemyFactionsAreHostile()
  Actor ana = NewActor()
  Actor bo = NewActor()
  Faction guards = NewForm("Faction") as Faction
  Faction thieves = NewForm("Faction") as Faction
  ana.AddToFaction(guards)
  bo.AddToFaction(thieves)
  guards.SetEnemy(thieves, False, True)
  guards.ModCrimeGold(40, True)
  SaveAndReload()
  Assert(ana.IsHostileToActor(bo) && !bo.IsHostileToActor(ana))
  AssertEqualInt(guards.GetCrimeGold(), 40)
EndFunction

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
