Scriptname EquipmentTests extends SedgeTest

Actor ana

Function SetUp()
  ana = NewActor("Ana")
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

Function TestAShieldIsArmorInSlot39AndInTheLeftHand()
  Armor shield = SedgeWorld.NewArmor(39)
  ana.EquipItem(shield)
  Assert(ana.GetEquippedShield() == shield && ana.GetEquippedArmorInSlot(39) == shield)
  Assert(ana.GetEquippedObject(0) == shield && ana.GetWornForm(0x200) == shield)
  ana.UnequipItemSlot(39)
  Assert(!ana.GetEquippedObject(0))
EndFunction

Function TestACrossbowIsTwelveAndAThirdHandIsAnError()
  Weapon crossbow = NewForm("Weapon") as Weapon
  crossbow.SetWeaponType(9)
  ana.EquipItem(crossbow)
  Assert(ana.GetEquippedItemType(1) == 12 && ana.GetEquippedItemType(2) == -1)
EndFunction

Function TestAShoutIsInTheVoiceSlot()
  Shout force = NewForm("Shout") as Shout
  ana.EquipShout(force)
  Assert(ana.GetEquippedShout() == force && ana.GetEquippedObject(2) == force)
  ana.UnequipShout(force)
  Assert(!ana.GetEquippedShout())
EndFunction

Function TestClutterIsUsedEachTimeButNeverWorn()
  Witness watcher = NewAlias(NewForm("Quest") as Quest, "Watcher", "Witness") as Witness
  Form tent = NewForm("MiscObject")
  ana.AddItem(tent)
  watcher.ForceRefTo(ana)
  ana.EquipItem(tent)
  ana.EquipItem(tent)
  Settle()
  AssertEqualString(watcher.Heard, "on;on;")
  Assert(!ana.IsEquipped(tent) && ana.GetItemCount(tent) == 1)
EndFunction

Function TestEquipItemExEquipsOnlyWhatIsCarried()
  Armor cloak = SedgeWorld.NewArmor(46)
  ana.EquipItemEx(None)
  ana.EquipItemEx(cloak)
  Assert(!ana.IsEquipped(cloak) && ana.GetItemCount(cloak) == 0)
  ana.AddItem(cloak)
  ana.EquipItemEx(cloak)
  Assert(ana.IsEquipped(cloak))
EndFunction

Function TestEquipItemExNeedsASecondWeaponForTheOtherHand()
  Form dagger = NewForm("Weapon")
  ana.EquipItem(dagger)
  ana.EquipItemEx(dagger, 2)
  Assert(ana.GetEquippedWeapon() == dagger && !ana.GetEquippedWeapon(True))
  ana.AddItem(dagger)
  ana.EquipItemEx(dagger, 2)
  Assert(ana.GetEquippedWeapon() == dagger && ana.GetEquippedWeapon(True) == dagger)
  ana.UnequipItemEx(dagger, 1)
  Assert(!ana.GetEquippedWeapon() && ana.GetEquippedWeapon(True) == dagger)
EndFunction

Function TestUnequipItemExFindsArmorOnTheRightAndNoSpellAtAll()
  Armor shield = SedgeWorld.NewArmor(39)
  Spell flames = SedgeWorld.NewSpell()
  ana.EquipItem(shield)
  ana.EquipSpell(flames, 1)
  ana.UnequipItemEx(shield, 2)
  ana.UnequipItemEx(flames)
  Assert(ana.IsEquipped(shield) && ana.GetEquippedSpell(1) == flames)
  ana.UnequipItemEx(shield, 1)
  Assert(!ana.IsEquipped(shield))
EndFunction

Function TestEquippingByIdMovesAnOnlyWeaponToTheOtherHand()
  Form dagger = NewForm("Weapon")
  ana.EquipItem(dagger)
  Int id = ana.GetEquippedItemId(1)
  ana.EquipItemById(dagger, id + 1, 2)
  Assert(!ana.GetEquippedWeapon(True))
  ana.EquipItemById(dagger, id, 2)
  Assert(!ana.GetEquippedWeapon() && ana.GetEquippedWeapon(True) == dagger)
EndFunction

Function TestAnItemsIdIsTheChecksumOfItsNameFromItsFormId()
  Armor helmet = Game.GetFormFromFile(0x12E4D, "Skyrim.esm") as Armor
  helmet.SetName("Iron Helmet")
  helmet.SetSlotMask(1)
  ana.EquipItem(helmet)
  AssertEqualInt(ana.GetWornItemId(1), 0x2ACF3FB8)
  AssertEqualInt(ana.GetWornItemId(2), 0)
EndFunction
