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
