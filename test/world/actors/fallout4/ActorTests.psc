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

Function TestValuesAreForms()
  ActorValue power = NewForm("ActorValue") as ActorValue
  ObjectReference generator = NewReference()
  generator.SetValue(power, 5)
  generator.ModValue(power, 2)
  ana.DamageValue(Game.GetHealthAV(), 25)
  SaveAndReload()
  AssertEqualFloat(generator.GetValue(power), 7)
  AssertEqualFloat(ana.GetValuePercentage(Game.GetHealthAV()), 0.75)
  AssertEqualFloat(ana.GetValue(power), 0)
EndFunction

Function TestAHitRegistrationFiltersAndServesOnce()
  RegisterForHitEvent(ana, Game.GetPlayer(), aiSneakFilter = 1)
  SaveAndReload()
  SedgeWorld.Hit(ana, NewActor(), isSneakAttack = True)
  SedgeWorld.Hit(ana, Game.GetPlayer())
  AssertEqualString(heard, "")
  SedgeWorld.Hit(ana, Game.GetPlayer(), isSneakAttack = True)
  SedgeWorld.Hit(ana, Game.GetPlayer(), isSneakAttack = True)
  AssertEqualString(heard, "hit True True;")
EndFunction

Function TestUnregistering()
  RegisterForHitEvent(ana)
  UnregisterForHitEvent(ana)
  RegisterForMagicEffectApplyEvent(ana)
  UnregisterForAllEvents()
  SedgeWorld.NewSpell(SedgeWorld.NewEffect("", None, True)).Cast(Game.GetPlayer(), ana)
  Settle()
  AssertEqualString(heard, "")
EndFunction

Function TestAMagicEffectRegistration()
  MagicEffect wanted = SedgeWorld.NewEffect()
  RegisterForMagicEffectApplyEvent(ana, None, wanted)
  SedgeWorld.NewSpell(SedgeWorld.NewEffect()).Cast(ana)
  Settle()
  AssertEqualString(heard, "")
  SedgeWorld.NewSpell(wanted).Cast(ana)
  Settle()
  AssertEqualString(heard, "magic;")
EndFunction

Function TestTheKillerHearsOfIt()
  RegisterForRemoteEvent(Game.GetPlayer(), "OnKill")
  ana.Kill(Game.GetPlayer())
  Settle()
  AssertEqualString(heard, "kill;")
EndFunction

Event OnPlayerTeleport()
  heard += "teleport;"
EndEvent

Event OnRadiationDamage(ObjectReference target, Bool isIngested)
  heard += "rads " + isIngested + ";"
EndEvent

Function TestTeleportsAndRadiation()
  RegisterForPlayerTeleport()
  RegisterForRadiationDamageEvent(ana)
  SaveAndReload()
  SedgeWorld.MoveToCell(Game.GetPlayer(), SedgeWorld.NewInterior())
  SedgeWorld.Irradiate(ana, True)
  SedgeWorld.Irradiate(ana, True)
  AssertEqualString(heard, "teleport;rads True;")
EndFunction
