Scriptname RecipeTests extends SedgeTest

ConstructibleObject Property Sharpen Auto
Weapon Property Blade Auto
Enchantment Property Glow Auto

Function TestTemperingNeedsTheItemAndMakesNoOther()
  Assert(!SedgePlayer.Craft(Sharpen))
  Game.GetPlayer().AddItem(Blade)
  Assert(SedgePlayer.Craft(Sharpen))
  AssertEqualInt(Game.GetPlayer().GetItemCount(Blade), 1)
  Blade.SetEnchantment(Glow)
  Assert(!SedgePlayer.Craft(Sharpen))
EndFunction
