Scriptname InventoryTests extends SedgeTest

ObjectReference chest
Form apple
Form pear

Function SetUp()
  chest = NewReference(NewForm("Container"))
  apple = NewForm("MiscObject")
  pear = NewForm("MiscObject")
  apple.SetWeight(0.5)
  chest.AddItem(apple, 3)
  chest.AddItem(pear, 2)
EndFunction

Function TestKindsOfItemAreCountedOnceButWeighedInFull()
  Assert(chest.GetNumItems() == 2 && chest.GetAllItemsCount() == 5)
  Assert(chest.GetNthForm(1) == pear && !chest.GetNthForm(2) && !chest.GetNthForm(-1))
  AssertEqualFloat(chest.GetTotalItemWeight(), 1.5)
EndFunction

Function TestTheContentsAreGivenAsAnArrayOrAddedToAList()
  FormList found = NewForm("FormList") as FormList
  chest.GetAllForms(None)
  chest.GetAllForms(found)
  Assert(found.GetSize() == 2 && found.HasForm(apple) && chest.GetContainerForms()[1] == pear)
EndFunction

Function TestSkseFindsNothingInWhatIsNoContainer()
  ObjectReference rock = NewReference(NewForm("Static"))
  rock.AddItem(apple)
  Assert(rock.GetNumItems() == 0 && !rock.GetNthForm(0) && rock.GetTotalItemWeight() == 0)
EndFunction

Function TestResettingAnInventoryTakesAwayWhatWasAdded()
  Assert(!chest.IsContainerEmpty())
  chest.ResetInventory()
  Assert(chest.IsContainerEmpty())
EndFunction

Function TestACarriedReferenceIsDroppedAsItself()
  ObjectReference ring = NewReference(apple)
  chest.AddItem(ring)
  Assert(chest.DropObject(ring) == ring && chest.GetItemCount(apple) == 3)
EndFunction

Function TestARecipeTakesOnlyABaseObjectAndAQuantityThatFits()
  ConstructibleObject recipe = NewForm("ConstructibleObject") as ConstructibleObject
  recipe.SetResultQuantity(4)
  AssertEqualInt(recipe.GetResultQuantity(), 0, "with no result")
  recipe.SetResult(apple)
  recipe.SetResult(chest)
  recipe.SetResult(None)
  recipe.SetResultQuantity(65535)
  recipe.SetResultQuantity(-1)
  Assert(recipe.GetResult() == apple && recipe.GetResultQuantity() == 4)
EndFunction
