Scriptname RecordTests extends SedgeTest

Function TestJunkIsCountedByItsComponents()
  Actor player = Game.GetPlayer()
  player.AddItem(FindForm("Can"), 4)
  AssertEqualInt(player.GetComponentCount(FindForm("Steel")), 8)
  player.RemoveItemByComponent(FindForm("Steel"), 3)
  AssertEqualInt(player.GetItemCount(FindForm("Can")), 2)
  AssertEqualForm((FindForm("Rifle") as Weapon).GetAmmo(), FindForm("Round"))
EndFunction

Function TestJunkKnowsWhatItIsMadeOf()
  MiscObject can = FindForm("Can") as MiscObject
  Component steel = FindForm("Steel") as Component
  Assert(can.GetObjectComponentCount(steel) == 2 && can.GetMiscComponents()[0].object == steel)
EndFunction

Function TestAGrenadeIsHeldBesideAGun()
  Actor ana = NewActor()
  ana.EquipItem(FindForm("Rifle"))
  ana.EquipItem(FindForm("Frag"))
  Assert(ana.GetEquippedItemType(0) == 9 && ana.GetWornItem(41).item == FindForm("Rifle"))
  Assert(ana.IsEquipped(FindForm("Frag")) && ana.GetWornItem(42).item == FindForm("Frag"))
EndFunction

Function TestArmorListsItsAddons()
  AssertEqualInt((FindForm("Vest") as Armor).GetArmorAddons()[0].GetFormID(), 0x1EED8)
EndFunction
