Scriptname FormListTests extends SedgeTest

FormList comforts

Function SetUp()
  comforts = FindForm("Comforts") as FormList
EndFunction

Function TestThePluginsEntries()
  AssertEqualInt(comforts.GetSize(), 2)
  AssertEqualForm(comforts.GetAt(1), FindForm("Dry"))
  AssertEqualForm(comforts.GetAt(2), None)
  AssertEqualForm(comforts.GetAt(-1), None)
  AssertEqualInt(comforts.Find(FindForm("Heavy")), -1)
  Assert(!comforts.HasForm(None))
EndFunction

Function TestFormsMadeInPlayGoFirstAndOthersLast()
  Form made = NewActor()
  comforts.AddForm(FindForm("Heavy"))
  comforts.AddForm(made)
  comforts.AddForm(made)
  comforts.AddForm(FindForm("Warm"))
  SaveAndReload()
  AssertEqualInt(comforts.GetSize(), 4)
  AssertEqualForm(comforts.GetAt(0), made)
  AssertEqualInt(comforts.Find(FindForm("Warm")), 1)
  AssertEqualInt(comforts.Find(FindForm("Heavy")), 3)
  AssertEqualForm(comforts.GetAt(3), FindForm("Heavy"))
EndFunction

Function TestOnlyAddedFormsCanBeRemoved()
  comforts.AddForm(FindForm("Heavy"))
  comforts.AddForm(NewActor())
  comforts.RemoveAddedForm(FindForm("Warm"))
  comforts.RemoveAddedForm(FindForm("Heavy"))
  AssertEqualInt(comforts.GetSize(), 3)
  comforts.Revert()
  AssertEqualInt(comforts.GetSize(), 2)
EndFunction
