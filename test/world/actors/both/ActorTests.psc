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

Function TestTheInvulnerableAndGhostsTakeNoDamage()
  Actor ana = NewActor()
  Actor shade = NewActor()
  ana.GetActorBase().SetInvulnerable()
  shade.SetGhost()
  SedgeWorld.Hit(ana, None, None, 500)
  SedgeWorld.Hit(shade, None, None, 500)
  Assert(ana.GetActorBase().IsInvulnerable() && !ana.IsDead() && shade.IsGhost() && !shade.IsDead())
EndFunction

Function TestWithNoRecoveryTheFallenStayDownUntilHealed()
  Actor ana = NewActor()
  ana.GetActorBase().SetEssential()
  ana.SetNoBleedoutRecovery(True)
  ana.Kill()
  PassTime(60)
  Assert(ana.GetNoBleedoutRecovery() && ana.IsBleedingOut())
  ana.ResetHealthAndLimbs()
  Assert(!ana.IsBleedingOut())
EndFunction

Function TestAChangeOfRaceLeavesTheBaseAlone()
  Actor ana = NewActor()
  Race born = ana.GetRace()
  Race wolf = NewForm("Race") as Race
  ana.SetRace(wolf)
  Assert(born && ana.GetRace() == wolf && ana.GetActorBase().GetRace() == born)
EndFunction

Function TestABaseHasOneOutfitForTheDayAndOneForSleep()
  ActorBase base = NewActor().GetActorBase()
  Outfit gown = NewForm("Outfit") as Outfit
  base.SetOutfit(gown, True)
  Assert(base.GetOutfit(True) == gown && !base.GetOutfit())
EndFunction
