Scriptname ItemTests extends WorldTest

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

Function TestTakingOffLeavesAnItemInTheInventory()
  Actor ana = NewActor()
  Armor coat = SedgeWorld.NewArmor(32)
  Armor hat = SedgeWorld.NewArmor(31)
  ana.EquipItem(coat)
  ana.EquipItem(hat)
  ana.UnequipItem(coat)
  Assert(!ana.IsEquipped(coat) && ana.IsEquipped(hat) && ana.GetItemCount(coat) == 1)
  ana.UnequipAll()
  Assert(!ana.IsEquipped(hat) && ana.GetItemCount(hat) == 1)
EndFunction

Function TestASpellIsUnequippedFromOneHandAtATime()
  Actor ana = NewActor()
  Spell flames = SedgeWorld.NewSpell()
  ana.EquipSpell(flames, 0)
  ana.EquipSpell(flames, 1)
  ana.UnequipSpell(flames, 0)
  Assert(!ana.GetEquippedSpell(0) && ana.GetEquippedSpell(1) == flames && !ana.GetEquippedWeapon())
EndFunction

Function TestGoldIsTheMastersFifteenthForm()
  Game.GetPlayer().AddItem(Game.GetForm(0xF), 40)
  AssertEqualInt(Game.GetPlayer().GetGoldAmount(), 40)
EndFunction

Function TestAReferenceIsAddedOnceWhateverTheCount()
  ObjectReference coin = NewReference(NewForm("MiscObject"))
  Game.GetPlayer().AddItem(coin, 5)
  AssertEqualInt(Game.GetPlayer().GetItemCount(coin.GetBaseObject()), 1)
  AssertLogged("more than one")
EndFunction
