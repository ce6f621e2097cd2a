Scriptname EnchantmentTests extends SedgeTest

Actor ana
Witness watcher

Function SetUp()
  ana = NewActor("Ana")
  watcher = NewAlias(NewForm("Quest") as Quest, "Watcher", "Witness") as Witness
  watcher.ForceRefTo(ana)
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

Function TestAReferenceHasOnlyTheEnchantmentThatWasPutOnIt()
  Enchantment frost = NewForm("Enchantment") as Enchantment
  Enchantment fire = NewForm("Enchantment") as Enchantment
  Weapon axe = NewForm("Weapon") as Weapon
  axe.SetEnchantment(frost)
  ObjectReference mine = NewReference(axe)
  AssertEqualForm(mine.GetEnchantment(), None)
  mine.SetEnchantment(fire, 100)
  Assert(mine.GetEnchantment() == fire && axe.GetEnchantment() == frost)
EndFunction

Function TestOnlyArmorAndWeaponsTakeAnEnchantment()
  Enchantment frost = NewForm("Enchantment") as Enchantment
  Armor boots = SedgeWorld.NewArmor(37)
  ObjectReference cup = NewReference(NewForm("MiscObject"))
  boots.SetEnchantment(frost)
  cup.SetEnchantment(frost, 100)
  Assert(boots.GetEnchantment() == frost && !cup.GetEnchantment())
EndFunction
