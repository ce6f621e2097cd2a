Scriptname FilterTests extends RegistrantTest

Form apple
Form pear

Function Filter(Form item)
  TheForm.AddInventoryEventFilter(item)
  TheAlias.AddInventoryEventFilter(item)
  TheEffect.AddInventoryEventFilter(item)
EndFunction

Function GiveOneAppleAndTwoPears()
  TheForm.AddItem(apple, 1)
  TheForm.AddItem(pear, 2)
EndFunction

Function SetUp()
  Parent.SetUp()
  apple = NewForm("MiscObject")
  pear = NewForm("MiscObject")
EndFunction

Function TestOnlyWhatSomeFilterNamesIsHeard()
  Filter(apple)
  Filter(pear)
  TheForm.RemoveInventoryEventFilter(apple)
  TheAlias.RemoveInventoryEventFilter(apple)
  TheEffect.RemoveInventoryEventFilter(apple)
  GiveOneAppleAndTwoPears()
  AssertEachHeard("+2;")
EndFunction

Function TestWithNoFilterLeftEverythingIsHeard()
  Filter(apple)
  TheForm.RemoveAllInventoryEventFilters()
  TheAlias.RemoveAllInventoryEventFilters()
  TheEffect.RemoveAllInventoryEventFilters()
  GiveOneAppleAndTwoPears()
  AssertEachHeard("+1;+2;")
EndFunction
