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
