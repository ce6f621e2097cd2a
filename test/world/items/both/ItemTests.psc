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

Function TestAnActorIsOverEncumberedOnlyPastItsCarryWeight()
  Actor ana = NewActor()
  Form anvil = NewForm("MiscObject")
  anvil.SetWeight(150)
  ana.AddItem(anvil, 2)
  Assert(!ana.IsOverEncumbered())
  ana.AddItem(anvil)
  Assert(ana.IsOverEncumbered())
EndFunction

Function TestARecipeKeepsItsWorkbenchWhenGivenNone()
  ConstructibleObject recipe = NewForm("ConstructibleObject") as ConstructibleObject
  Keyword forge = NewForm("Keyword") as Keyword
  recipe.SetWorkbenchKeyword(forge)
  recipe.SetWorkbenchKeyword(None)
  AssertEqualForm(recipe.GetWorkbenchKeyword(), forge)
EndFunction
