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
