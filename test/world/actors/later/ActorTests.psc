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

Function TestUnregisteringTakesTheSameFiltersAsRegistering()
  RegisterForHitEvent(ana, aiSneakFilter = 1)
  RegisterForHitEvent(ana, aiSneakFilter = 0)
  UnregisterForHitEvent(ana, aiSneakFilter = 0)
  RegisterForMagicEffectApplyEvent(ana)
  UnregisterForMagicEffectApplyEvent(ana)
  SedgeWorld.NewSpell(SedgeWorld.NewEffect("", None, True)).Cast(Game.GetPlayer(), ana)
  SedgeWorld.Hit(ana, isSneakAttack = True)
  AssertEqualString(heard, "hit True True;")
EndFunction

Function TestUnregisteringAllOfOneTargetLeavesTheOthers()
  Actor bo = NewActor()
  RegisterForHitEvent(ana)
  RegisterForHitEvent(bo)
  RegisterForMagicEffectApplyEvent(ana)
  UnregisterForAllHitEvents(ana)
  UnregisterForAllMagicEffectApplyEvents()
  SedgeWorld.NewSpell(SedgeWorld.NewEffect("", None, True)).Cast(Game.GetPlayer(), ana)
  SedgeWorld.Hit(bo)
  AssertEqualString(heard, "hit False False;")
EndFunction

Function TestUnregisteringForAllEventsEndsThoseOfHitsAndMagic()
  RegisterForHitEvent(ana)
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

Event OnRadiationDamage(ObjectReference target, Bool isIngested)
  heard += "rads " + isIngested + ";"
EndEvent

Function TestARadiationRegistrationServesOnce()
  RegisterForRadiationDamageEvent(ana)
  SaveAndReload()
  SedgeWorld.Irradiate(ana, True)
  SedgeWorld.Irradiate(ana, True)
  AssertEqualString(heard, "rads True;")
EndFunction

Function TestRadiationIsUnregisteredForOneTargetOrForAll()
  RegisterForRadiationDamageEvent(ana)
  RegisterForRadiationDamageEvent(Game.GetPlayer())
  UnregisterForRadiationDamageEvent(ana)
  SedgeWorld.Irradiate(ana)
  UnregisterForAllRadiationDamageEvents()
  SedgeWorld.Irradiate(Game.GetPlayer())
  AssertEqualString(heard, "")
EndFunction

Function TestRestoringStopsAtTheMaximumAndLeavesTheBase()
  ActorValue health = Game.GetHealthAV()
  ana.ModValue(health, 20)
  ana.DamageValue(health, 50)
  ana.RestoreValue(health, 500)
  Assert(ana.GetValue(health) == 120 && ana.GetBaseValue(health) == 100)
EndFunction

Function TestTheSpecialValuesAreConsecutiveFormsOfTheMaster()
  AssertEqualInt(Game.GetStrengthAV().GetFormID(), 0x2C2)
  AssertEqualInt(Game.GetPerceptionAV().GetFormID(), 0x2C3)
  AssertEqualInt(Game.GetEnduranceAV().GetFormID(), 0x2C4)
  AssertEqualInt(Game.GetCharismaAV().GetFormID(), 0x2C5)
  AssertEqualInt(Game.GetIntelligenceAV().GetFormID(), 0x2C6)
  AssertEqualInt(Game.GetAgilityAV().GetFormID(), 0x2C7)
  AssertEqualInt(Game.GetLuckAV().GetFormID(), 0x2C8)
EndFunction

Function TestAnActorBeginsPeacefulAndOfAverageConfidence()
  Assert(ana.GetValue(Game.GetAggressionAV()) == 0 && ana.GetValue(Game.GetConfidenceAV()) == 2)
EndFunction

Function TestFallingUnconsciousSaysWhetherThatIsAChange()
  Assert(ana.SetUnconscious() && !ana.SetUnconscious())
EndFunction

Function TestAnActorFightsAllWhoAttackIt()
  Actor wolf = NewActor()
  wolf.StartCombat(ana)
  NewActor().StartCombat(ana)
  Assert(ana.GetAllCombatTargets().Length == 2 && ana.GetAllCombatTargets()[0] == wolf)
EndFunction

Function TestAFactionReactsToAnActorByTheActorsFactions()
  Faction guards = NewForm("Faction") as Faction
  Faction thieves = NewForm("Faction") as Faction
  ana.AddToFaction(thieves)
  guards.SetEnemy(thieves)
  guards.SetPlayerEnemy()
  Assert(guards.GetFactionReaction(ana) == 1 && guards.IsPlayerEnemy() && !thieves.IsPlayerEnemy())
EndFunction

Function TestAnOverriddenVoiceGoesBackWithNone()
  VoiceType gruff = NewForm("VoiceType") as VoiceType
  ana.SetOverrideVoiceType(gruff)
  AssertEqualForm(ana.GetVoiceType(), gruff)
  ana.SetOverrideVoiceType(None)
  AssertEqualForm(ana.GetVoiceType(), None)
EndFunction

Function TestAimingIsNotTalking()
  SedgeWorld.SetCondition(ana, "in iron sights")
  Assert(ana.IsInIronSights() && !ana.IsTalking())
  SedgeWorld.SetCondition(ana, "talking")
  Assert(ana.IsTalking())
EndFunction

Function TestTeammatesFollowThePlayer()
  NewActor()
  ana.SetPlayerTeammate()
  Assert(Game.GetPlayerFollowers().Length == 1 && Game.GetPlayerFollowers()[0] == ana)
EndFunction
