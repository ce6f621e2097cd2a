Scriptname ItemTests extends WorldTest

Function TestItemsMoveBetweenContainers()
  Listener ana = NewListener()
  ObjectReference chest = NewReference(NewForm("Container"))
  Form apple = NewForm("MiscObject")
  ana.AddInventoryEventFilter(apple)
  chest.AddItem(apple, 5)
  SaveAndReload()
  chest.RemoveItem(apple, 9, True, ana)
  ana.AddItem(NewForm("MiscObject"))
  AssertHeard(ana, "+5;")
  AssertEqualForm(ana.Last, chest)
  ana.RemoveItem(apple, 2)
  AssertHeard(ana, "-2;")
  AssertEqualInt(ana.GetItemCount(apple), 3)
  AssertEqualInt(chest.GetItemCount(apple), 0)
EndFunction

Function TestAListCountsAndAddsEachOfItsForms()
  Actor ana = NewActor()
  FormList tools = NewForm("FormList") as FormList
  tools.AddForm(NewForm("MiscObject"))
  tools.AddForm(NewForm("Weapon"))
  ana.AddItem(tools, 2)
  AssertEqualInt(ana.GetItemCount(tools), 4)
  ana.RemoveAllItems()
  AssertEqualInt(ana.GetItemCount(tools), 0)
EndFunction

Function TestADroppedStackIsPickedUpWhole()
  Actor ana = NewActor()
  Form coin = NewForm("MiscObject")
  ana.AddItem(coin, 7)
  ObjectReference pile = ana.DropObject(coin, 4)
  SaveAndReload()
  Assert(pile.Is3DLoaded() && ana.GetItemCount(coin) == 3)
  pile.Activate(Game.GetPlayer())
  AssertEqualInt(Game.GetPlayer().GetItemCount(coin), 4)
  Assert(!pile.Is3DLoaded())
EndFunction

Function TestArmorDisplacesWhatSharesItsSlot()
  Actor ana = NewActor()
  Keyword warm = NewForm("Keyword") as Keyword
  Armor coat = SedgeWorld.NewArmor(32, warm)
  Armor hat = SedgeWorld.NewArmor(31)
  Armor shirt = SedgeWorld.NewArmor(32)
  ana.EquipItem(coat)
  ana.EquipItem(hat)
  SaveAndReload()
  Assert(ana.WornHasKeyword(warm) && ana.GetItemCount(coat) == 1)
  ana.EquipItem(shirt)
  Assert(!ana.IsEquipped(coat) && !ana.WornHasKeyword(warm) && ana.IsEquipped(hat))
  ana.RemoveItem(hat)
  Assert(!ana.IsEquipped(hat))
EndFunction

Function TestOneWeaponReplacesAnother()
  Actor ana = NewActor()
  Form axe = NewForm("Weapon")
  Form mace = NewForm("Weapon")
  ana.EquipItem(axe)
  ana.EquipItem(mace)
  AssertEqualForm(ana.GetEquippedWeapon(), mace)
  Assert(!ana.IsEquipped(axe))
EndFunction
