Scriptname PerkTests extends SedgeTest

Perk Property Slayer Auto
Perk Property Tough Auto
Perk Property Pyro Auto
Skinning Property Skinner Auto
Weapon Property Blade Auto
Weapon Property Club Auto
Form Property Pelt Auto
Spell Property Flame Auto
Spell Property Leech Auto
Spell Property Spark Auto
Spell Property Rot Auto
Actor player
Actor foe

Function SetUp()
  player = Game.GetPlayer()
  foe = NewActor("Foe")
EndFunction

Float Function DamageBy(Weapon used)
  foe.ResetHealthAndLimbs()
  SedgeWorld.Hit(foe, player, used, 10)
  Return 100 - foe.GetActorValue("Health")
EndFunction

Function TestPerksChangeABlowInOrderOfPriority()
  player.AddPerk(Slayer)
  AssertEqualFloat(DamageBy(Club), 15)
  AssertEqualFloat(DamageBy(Blade), 25)
  foe.AddPerk(Tough)
  AssertEqualFloat(DamageBy(Blade), 12.5)
EndFunction

Function TestAPerkAppliesItsSpellOnAHitAndItsLootOnADeath()
  player.AddPerk(Slayer)
  SedgeWorld.SetFemale(foe)
  AssertEqualFloat(DamageBy(Club), 25)
  foe.Kill(player)
  AssertEqualInt(foe.GetItemCount(Pelt), 1)
EndFunction

Function TestPerksChangeSpells()
  player.AddPerk(Pyro)
  player.DamageActorValue("Health", 50)
  Flame.Cast(player, foe)
  Leech.Cast(player, foe)
  AssertEqualFloat(foe.GetActorValue("Health"), 60)
  AssertEqualFloat(player.GetActorValue("Health"), 60)
  AssertEqualInt(Flame.GetEffectiveMagickaCost(player), 7)
  AssertEqualInt(Flame.GetEffectiveMagickaCost(foe), 40)
EndFunction

Function TestOtherValues()
  player.AddItem(Pelt)
  Assert(player.IsOverEncumbered())
  player.AddPerk(Tough)
  Assert(!player.IsOverEncumbered())
  AssertEqualFloat(SedgeWorld.PerkValue(player, "modBuyPrices", 30), 60)
EndFunction

Function TestAPerkTakesOverAnActivation()
  player.AddPerk(Skinner)
  NewReference(Pelt).Activate(player)
  SedgeWorld.SetCondition(player, "sneaking")
  ObjectReference second = NewReference(Pelt)
  Assert(!Skinner.Skinned && !second.Activate(player))
  Settle()
  AssertEqualForm(Skinner.Skinned, second)
  AssertEqualInt(player.GetItemCount(Pelt), 2)
EndFunction

Function TestASecondValueAndNoRecast()
  Spark.Cast(player)
  PassTime(6)
  Spark.Cast(player)
  AssertEqualFloat(player.GetActorValue("Magicka"), 95)
  PassTime(6)
  AssertEqualFloat(player.GetActorValue("Magicka"), 100)
EndFunction

Function TestFullResistanceKeepsADiseaseAway()
  player.SetActorValue("DiseaseResist", 100)
  Rot.Cast(player)
  Assert(!player.HasSpell(Rot))
EndFunction

Function TestPerksChangePowerAttacksBashesDurationsAndPractice()
  player.AddPerk(FindForm("Brute") as Perk)
  SedgeWorld.Hit(foe, player, Club, 10, isPowerAttack = True)
  AssertEqualFloat(foe.GetActorValue("Health"), 89)
  SedgeWorld.Hit(foe, player, Club, 10, isBash = True)
  AssertEqualFloat(foe.GetActorValue("Health"), 67)
  Spark.Cast(player)
  PassTime(6)
  AssertEqualFloat(player.GetActorValue("Magicka"), 100)
  Game.AdvanceSkill("Alchemy", 1)
  Settle()
  AssertEqualString((FindForm("OnSkill") as Tutor).Skill, "Alchemy")
EndFunction

Bool Function Runs(String name)
  Settle()
  Return (FindForm(name) as Quest).IsRunning()
EndFunction

Function TestDiseasesAndClearedLocationsAreStoryEvents()
  Rot.Cast(player)
  Assert(Runs("OnInfection") && !Runs("OnCure") && !Runs("OnClear"))
  (FindForm("Remedy") as Spell).Cast(player)
  SedgeWorld.NewLocation().SetCleared()
  Assert(Runs("OnCure") && Runs("OnClear"))
EndFunction
