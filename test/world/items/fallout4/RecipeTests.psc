Scriptname RecipeTests extends SedgeTest

Function TestARecipeKeepsTheComponentsThatItIsGiven()
  ConstructibleObject recipe = NewForm("ConstructibleObject") as ConstructibleObject
  ConstructibleObject:ConstructibleComponent[] parts = new ConstructibleObject:ConstructibleComponent[2]
  parts[1] = new ConstructibleObject:ConstructibleComponent
  parts[1].object = self
  parts[1].count = 3
  recipe.SetConstructibleComponents(parts)
  SaveAndReload()
  AssertEqualInt(recipe.GetConstructibleComponents()[1].count, 3)
  AssertEqualForm(recipe.GetConstructibleComponents()[1].object, self)
EndFunction

Function TestARecipeKeepsItsResultWhenGivenNoneAndItsCountInTwoBytes()
  ConstructibleObject recipe = NewForm("ConstructibleObject") as ConstructibleObject
  Form stew = NewForm("Potion")
  recipe.SetCreatedObject(stew)
  recipe.SetCreatedObject(None)
  recipe.SetCreatedCount(65536 + 3)
  Assert(recipe.GetCreatedObject() == stew && recipe.GetCreatedCount() == 3)
EndFunction
