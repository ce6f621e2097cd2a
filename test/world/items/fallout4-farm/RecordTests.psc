Scriptname RecordTests extends SedgeTest

Function TestJunkIsCountedByItsComponents()
  Actor player = Game.GetPlayer()
  player.AddItem(FindForm("Can"), 4)
  AssertEqualInt(player.GetComponentCount(FindForm("Steel")), 8)
  player.RemoveItemByComponent(FindForm("Steel"), 3)
  AssertEqualInt(player.GetItemCount(FindForm("Can")), 2)
  AssertEqualForm((FindForm("Rifle") as Weapon).GetAmmo(), FindForm("Round"))
EndFunction
