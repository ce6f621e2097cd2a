Scriptname RecipeTests extends SedgeTest

ConstructibleObject Property Weld Auto
Form Property Can Auto
Form Property Hatch Auto

Function TestJunkGivesTheComponentsOfWhatIsBuilt()
  Actor player = Game.GetPlayer()
  player.AddItem(Can, 3)
  Assert(SedgePlayer.Craft(Weld) && !SedgePlayer.Craft(Weld))
  AssertEqualInt(player.GetItemCount(Can), 1)
  Assert(Game.FindClosestReferenceOfTypeFromRef(Hatch, player, 200))
EndFunction
