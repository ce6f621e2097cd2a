Scriptname StorageUtilTests extends SedgeTest

Function TestValuesBelongToAFormAKeyAndAType()
  Actor lydia = NewActor()
  StorageUtil.SetIntValue(lydia, "Mood", 3)
  StorageUtil.SetFormValue(None, "Mood", lydia)
  StorageUtil.AdjustFloatValue(lydia, "Mood", 0.5)
  SaveAndReload()
  AssertEqualInt(StorageUtil.AdjustIntValue(lydia, "MOOD", 2), 5)
  AssertEqualInt(StorageUtil.GetIntValue(None, "Mood", -1), -1)
  AssertEqualForm(StorageUtil.GetFormValue(None, "mood"), lydia)
  AssertEqualFloat(StorageUtil.PluckFloatValue(lydia, "Mood"), 0.5)
  Assert(!StorageUtil.HasFloatValue(lydia, "Mood"))
  Assert(StorageUtil.UnsetIntValue(lydia, "Mood") && !StorageUtil.UnsetIntValue(lydia, "Mood"))
EndFunction

Function TestLists()
  AssertEqualInt(StorageUtil.IntListAdd(self, "n", 10), 0)
  AssertEqualInt(StorageUtil.IntListAdd(self, "n", 10, False), -1)
  AssertEqualInt(StorageUtil.IntListResize(self, "n", 4, 9), 3)
  Assert(StorageUtil.IntListInsert(self, "n", 1, 2))
  Assert(!StorageUtil.IntListInsert(self, "n", 5, 2), "the end is no place to insert")
  AssertEqualInt(StorageUtil.IntListRemove(self, "n", 9), 1)
  AssertEqualInt(StorageUtil.IntListAdjust(self, "n", 3, -1), 8)
  StorageUtil.IntListSort(self, "n")
  SaveAndReload()
  AssertEqualString(StorageUtil.IntListToArray(self, "n"), "[2, 8, 9, 10]")
  AssertEqualInt(StorageUtil.IntListPop(self, "n") - StorageUtil.IntListShift(self, "n"), 8)
  AssertEqualInt(StorageUtil.IntListGet(self, "n", 2), 0)
  AssertEqualInt(StorageUtil.IntListClear(self, "n"), 2)
EndFunction

Function TestFormLists()
  Form cloak = NewForm("Armor")
  StorageUtil.FormListAdd(None, "kit", None)
  StorageUtil.FormListAdd(None, "kit", cloak)
  StorageUtil.FormListAdd(None, "kit", self)
  Form[] slice = new Form[3]
  StorageUtil.FormListSlice(None, "kit", slice, 1)
  AssertEqualForm(slice[0], cloak)
  AssertEqualForm(slice[2], None)
  AssertEqualInt(StorageUtil.FormListFind(None, "kit", None), 0)
  AssertEqualForm(StorageUtil.FormListFilterByType(None, "kit", 26, False)[0], self)
EndFunction

Function TestPrefixes()
  StorageUtil.SetIntValue(self, "camp.wood", 1)
  StorageUtil.SetIntValue(None, "Camp.fire", 1)
  StorageUtil.StringListAdd(self, "camp.names", "Ria")
  StorageUtil.SetIntValue(self, "other", 1)
  AssertEqualInt(StorageUtil.CountIntValuePrefix("camp."), 2)
  AssertEqualInt(StorageUtil.ClearAllObjPrefix(self, "camp."), 2)
  AssertEqualInt(StorageUtil.CountAllPrefix("camp."), 1)
EndFunction
