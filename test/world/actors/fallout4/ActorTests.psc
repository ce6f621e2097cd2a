Scriptname ActorTests extends SedgeTest

Actor ana
String heard

Function SetUp()
  ana = NewActor("Ana")
EndFunction

Event OnHit(ObjectReference target, ObjectReference by, Form source, Projectile missile, Bool isPower, Bool isSneak, \
    Bool isBash, Bool isBlocked, String material)
  heard += "hit " + (target == ana) + " " + isSneak + ";"
EndEvent

Event OnMagicEffectApply(ObjectReference target, ObjectReference caster, MagicEffect effect)
  heard += "magic;"
EndEvent

Event Actor.OnKill(Actor sender, Actor victim)
  heard += "kill;"
EndEvent

Function AssertLetsOnlyThisThrough(Form filter, Actor aggressor)
  heard = ""
  RegisterForHitEvent(ana, filter)
  SedgeWorld.Hit(ana, Game.GetPlayer(), isSneakAttack = True)
  SedgeWorld.Hit(ana, aggressor)
  AssertEqualString(heard, "hit True False;")
EndFunction

Function TestAnAggressorIsFilteredByItsBaseItsKeywordOrAListOfFactions()
  Actor raider = NewActor()
  Keyword feral = NewForm("Keyword") as Keyword
  Faction gang = NewForm("Faction") as Faction
  FormList gangs = NewForm("FormList") as FormList
  raider.AddKeyword(feral)
  raider.AddToFaction(gang)
  gangs.AddForm(gang)
  AssertLetsOnlyThisThrough(raider.GetActorBase(), raider)
  AssertLetsOnlyThisThrough(feral, raider)
  AssertLetsOnlyThisThrough(gangs, raider)
EndFunction

Function TestTheKillerHearsOfIt()
  RegisterForRemoteEvent(Game.GetPlayer(), "OnKill")
  ana.Kill(Game.GetPlayer())
  Settle()
  AssertEqualString(heard, "kill;")
EndFunction

Event OnRadiationDamage(ObjectReference target, Bool isIngested)
  heard += "rads " + isIngested + ";"
EndEvent

Function TestAnActorOverridesWhetherItsBaseIsEssential()
  ActorBase base = ana.GetActorBase()
  Actor twin = ana.PlaceActorAtMe(base)
  base.SetEssential()
  ana.SetEssential(False)
  ana.SetProtected(True)
  SaveAndReload()
  Assert(!ana.IsEssential() && ana.IsProtected() && twin.IsEssential() && !twin.IsProtected())
EndFunction

Function TestKillEssentialLeavesTheBaseEssential()
  ana.GetActorBase().SetEssential()
  ana.KillEssential()
  Assert(ana.IsDead() && ana.GetActorBase().IsEssential())
EndFunction

Function TestPowerArmorIsEnteredAndLeftWithNone()
  ana.SwitchToPowerArmor(NewReference())
  Assert(ana.IsInPowerArmor())
  ana.SwitchToPowerArmor(None)
  Assert(!ana.IsInPowerArmor())
EndFunction

Function TestOnlyAUniqueBaseHasAnActorOfItsOwn()
  ActorBase base = ana.GetActorBase()
  AssertEqualForm(base.GetUniqueActor(), ana)
  SedgeWorld.SetUnique(ana, False)
  AssertEqualForm(base.GetUniqueActor(), None)
EndFunction

Function TestThePlayersLevelIsThatOfItsBase()
  ActorBase base = Game.GetPlayer().GetActorBase()
  SedgeWorld.SetLevel(Game.GetPlayer(), 14)
  Assert(Game.GetPlayerLevel() == 14 && base.GetLevel() == 14 && base.GetLevelExact() == 14)
EndFunction
