Scriptname SkyrimTest extends SedgeTest

Actor ana
Witness watcher

Function SetUp()
  ana = NewActor("Ana")
  watcher = NewAlias(NewForm("Quest") as Quest, "Watcher", "Witness") as Witness
  watcher.ForceRefTo(ana)
EndFunction

Function TestAValueHasABaseModifiersAndDamage()
  ana.SetAV("health", 150)
  ana.ModActorValue("Health", 50)
  ana.DamageAV("Health", -80)
  SaveAndReload()
  AssertEqualFloat(ana.GetBaseActorValue("Health"), 150)
  AssertEqualFloat(ana.GetActorValue("Health"), 120)
  AssertEqualFloat(ana.GetAVPercentage("Health"), 0.6)
  ana.RestoreActorValue("Health", 500)
  AssertEqualFloat(ana.GetAV("Health"), 200)
  ana.ForceAV("Health", 30)
  AssertEqualFloat(ana.GetAV("Health"), 30)
  AssertEqualFloat(ana.GetBaseAV("Health"), 150)
EndFunction

Function TestAMisspeltValueIsAnError()
  ExpectError("did you mean Stamina")
  ana.GetActorValue("Stamnia")
EndFunction

Function TestAnEnchantmentLendsWhileItIsWorn()
  MagicEffect fortify = SedgeWorld.NewEffect()
  SedgeWorld.SetEffectValue(fortify, "CarryWeight")
  Enchantment charm = NewForm("Enchantment") as Enchantment
  SedgeWorld.AddEffect(charm, fortify, 0, 25)
  Armor boots = SedgeWorld.NewArmor(37)
  boots.SetEnchantment(charm)
  ana.EquipItem(boots)
  SaveAndReload()
  AssertEqualFloat(ana.GetAV("CarryWeight"), 325)
  AssertEqualForm(ana.GetWornForm(Armor.GetMaskForSlot(37)), boots)
  ana.UnequipItemSlot(37)
  AssertEqualFloat(ana.GetAV("CarryWeight"), 300)
  Settle()
  AssertEqualString(watcher.Heard, "added;on;off;")
EndFunction

Function TestABowNeedsBothHands()
  Armor shield = SedgeWorld.NewArmor(39)
  Weapon bow = NewForm("Weapon") as Weapon
  bow.SetWeaponType(7)
  ana.EquipItem(shield)
  ana.EquipItem(NewForm("Weapon"))
  AssertEqualInt(ana.GetEquippedItemType(0), 10)
  AssertEqualInt(ana.GetEquippedItemType(1), 1)
  ana.EquipItem(bow)
  AssertEqualForm(ana.GetEquippedShield(), None)
  ana.EquipSpell(SedgeWorld.NewSpell(), 0)
  AssertEqualInt(ana.GetEquippedItemType(0), 9)
  AssertEqualInt(ana.GetEquippedItemType(1), 0)
EndFunction

Function TestHitsAndMagicReachAnAlias()
  SedgeWorld.Hit(ana, Game.GetPlayer(), isPowerAttack = True)
  SedgeWorld.NewSpell(SedgeWorld.NewEffect()).Cast(Game.GetPlayer(), ana)
  Settle()
  AssertEqualString(watcher.Heard, "hit True False;magic;")
EndFunction

Function TestLineOfSight()
  Actor player = Game.GetPlayer()
  watcher.RegisterForLOS(player, ana)
  SaveAndReload()
  SedgeWorld.SetLineOfSight(player, ana, False)
  Assert(!player.HasLOS(ana) && ana.HasLOS(player))
  watcher.UnregisterForLOS(player, ana)
  SedgeWorld.SetLineOfSight(player, ana, True)
  AssertEqualString(watcher.Heard, "seen;lost;")
EndFunction

Function TestACellListsItsActors()
  Cell here = ana.GetParentCell()
  NewReference()
  AssertEqualInt(here.GetNumRefs(), 3)
  AssertEqualInt(here.GetNumRefs(43), 2)
  AssertEqualForm(here.GetNthRef(1, 62), ana)
  SedgeWorld.MoveToCell(ana, SedgeWorld.NewInterior())
  AssertEqualInt(here.GetNumRefs(43), 1)
EndFunction

Function TestAnActorOfAnAbsentMasterIsUsable()
  Actor housecarl = Game.GetFormFromFile(0xA2C94, "Skyrim.esm") as Actor
  housecarl.SetRelationshipRank(ana, 2)
  Assert(housecarl.GetActorBase().IsUnique() && !housecarl.Is3DLoaded())
  housecarl.MoveTo(ana)
  SaveAndReload()
  AssertEqualInt(ana.GetRelationshipRank(housecarl), 2)
  Assert(housecarl.Is3DLoaded() && housecarl.GetAV("Health") == 100)
EndFunction

Function TestUseRaisesASkill()
  ActorValueInfo smithing = ActorValueInfo.GetActorValueInfoByName("Smithing")
  Game.AdvanceSkill("Smithing", smithing.GetExperienceForLevel(15) + 10)
  SaveAndReload()
  AssertEqualFloat(Game.GetPlayer().GetAV("Smithing"), 16)
  AssertEqualFloat(smithing.GetSkillExperience(), 10, 0.01)
  Game.IncrementSkillBy("Smithing", 500)
  AssertEqualFloat(smithing.GetBaseValue(Game.GetPlayer()), 100)
EndFunction

Function TestDeleteWhenAbleWaitsForThePlayerToLeave()
  ana.DeleteWhenAble()
  Assert(!ana.IsDeleted())
  SedgeWorld.MoveToCell(Game.GetPlayer(), SedgeWorld.NewInterior())
  Assert(ana.IsDeleted())
EndFunction
