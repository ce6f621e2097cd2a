Scriptname MagicTests extends SedgeTest

Function TestOnlyAnEnchantableBaseTakesAnEnchantment()
  Enchantment frost = NewForm("Enchantment") as Enchantment
  Form rifle = NewForm("Weapon")
  Form placed = NewReference(rifle)
  rifle.SetEnchantment(frost)
  placed.SetEnchantment(frost)
  Assert(rifle.GetEnchantment() == frost && !placed.GetEnchantment())
EndFunction

Function TestBeingInPowerArmorIsHavingItsPerk()
  Perk worn = Game.GetFormFromFile(0x1F8A9, "Fallout4.esm") as Perk
  Actor ana = NewActor()
  Actor bo = NewActor()
  ana.AddPerk(worn)
  SedgeWorld.SetCondition(bo, "in power armor")
  Assert(ana.IsInPowerArmor() && bo.HasPerk(worn) && !Game.GetPlayer().IsInPowerArmor())
EndFunction
