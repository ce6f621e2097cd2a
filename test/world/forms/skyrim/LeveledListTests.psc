Scriptname LeveledListTests extends SedgeTest

Function TestLeveledListsKeepTheOrderOfLevels()
  LeveledItem loot = NewForm("LeveledItem") as LeveledItem
  loot.AddForm(self, 10, 2)
  loot.AddForm(NewForm("Armor"), 1, 1)
  loot.SetChanceNone(25)
  SaveAndReload()
  AssertEqualForm(loot.GetNthForm(1), self)
  AssertEqualInt(loot.GetNthCount(1) * loot.GetChanceNone(), 50)
  loot.Revert()
  AssertEqualInt(loot.GetNumForms(), 0)
EndFunction
