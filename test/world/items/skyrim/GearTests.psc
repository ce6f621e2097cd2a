Scriptname GearTests extends SedgeTest

Function TestArmorRatingIsNeverModifiedBelowZero()
  Armor mail = SedgeWorld.NewArmor()
  mail.SetArmorRating(20)
  mail.ModAR(5)
  AssertEqualInt(mail.GetAR(), 25)
  mail.SetAR(8)
  mail.ModArmorRating(-10)
  AssertEqualInt(mail.GetArmorRating(), 0)
EndFunction

Function TestAWeightClassBeyondTheThreeIsIgnored()
  Armor mail = SedgeWorld.NewArmor()
  mail.SetWeightClass(1)
  mail.SetWeightClass(3)
  mail.SetWeightClass(-1)
  AssertEqualInt(mail.GetWeightClass(), 1)
  Assert(!mail.IsHeavyArmor(), "which asks for a keyword")
EndFunction

Function TestChangingASlotMaskReturnsTheNewMask()
  Armor mail = SedgeWorld.NewArmor()
  ArmorAddon model = NewForm("ArmorAddon") as ArmorAddon
  mail.SetSlotMask(0x6)
  model.SetSlotMask(0x6)
  Assert(mail.AddSlotToMask(0x3) == 0x7 && mail.RemoveSlotFromMask(0xC) == 0x3 && mail.GetSlotMask() == 0x3)
  Assert(model.AddSlotToMask(0x3) == 0x7 && model.RemoveSlotFromMask(0xC) == 0x3 && model.GetSlotMask() == 0x3)
EndFunction

Function TestSlotsRunFrom30To61And29WrapsToTheLast()
  Assert(Armor.GetMaskForSlot(30) == 1 && Armor.GetMaskForSlot(61) == 0x80000000)
  Assert(Armor.GetMaskForSlot(29) == 0x80000000 && Armor.GetMaskForSlot(28) == 0 && Armor.GetMaskForSlot(62) == 0)
EndFunction

Armor Function ArmorWith(String keywordName)
  Return SedgeWorld.NewArmor(32, NewForm("Keyword", keywordName) as Keyword)
EndFunction

Function TestWhatArmorIsMadeOfIsToldByItsKeyword()
  Assert(ArmorWith("ArmorLight").IsLightArmor() && ArmorWith("ArmorHeavy").IsHeavyArmor())
  Assert(ArmorWith("ArmorClothing").IsClothing() && ArmorWith("ArmorJewelry").IsJewelry())
EndFunction

Function TestWhereArmorIsWornIsToldByItsKeywordAndNotItsSlot()
  Assert(ArmorWith("ArmorCuirass").IsCuirass() && !SedgeWorld.NewArmor(32).IsCuirass())
  Assert(ArmorWith("ArmorHelmet").IsHelmet() && ArmorWith("ArmorGauntlets").IsGauntlets())
  Assert(ArmorWith("ArmorShield").IsShield() && ArmorWith("ClothingRing").IsClothingRing())
  Assert(ArmorWith("ClothingHead").IsClothingHead() && ArmorWith("ClothingBody").IsClothingBody())
  Assert(ArmorWith("ClothingHands").IsClothingHands() && ArmorWith("ClothingFeet").IsClothingFeet())
EndFunction

Weapon Function WeaponOf(String kind)
  Weapon made = NewForm("Weapon") as Weapon
  SedgePlayer.AddKeyword(made, NewForm("Keyword", "WeapType" + kind) as Keyword)
  Return made
EndFunction

Function TestAWeaponsKindIsToldByItsKeywordAndNotItsType()
  Assert(WeaponOf("Sword").IsSword() && !WeaponOf("Dagger").IsSword() && WeaponOf("Dagger").IsDagger())
  Assert(WeaponOf("WarAxe").IsWarAxe() && WeaponOf("Mace").IsMace())
  Assert(WeaponOf("Greatsword").IsGreatsword() && WeaponOf("Battleaxe").IsBattleaxe())
  Assert(WeaponOf("Warhammer").IsWarhammer() && WeaponOf("Bow").IsBow() && WeaponOf("Staff").IsStaff())
EndFunction

Function TestAWeaponKeepsItsDamageInTwoBytes()
  Weapon axe = NewForm("Weapon") as Weapon
  axe.SetBaseDamage(65536 + 12)
  axe.SetSpeed(0.75)
  axe.SetReach(1.5)
  Assert(axe.GetBaseDamage() == 12 && axe.GetSpeed() == 0.75 && axe.GetReach() == 1.5)
EndFunction
