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

Function TestEachKindOfList()
  LeveledItem loot = NewForm("LeveledItem") as LeveledItem
  LeveledActor foes = NewForm("LeveledActor") as LeveledActor
  LeveledSpell spells = NewForm("LeveledSpell") as LeveledSpell
  Form foe = NewForm("ActorBase")
  Form flames = NewForm("Spell")
  loot.AddForm(NewForm("Armor"), 3, 1)
  foes.AddForm(foe, 5)
  spells.AddForm(flames, 7)
  spells.SetChanceNone(30)
  Assert(loot.GetNumForms() == 1 && loot.GetNthLevel(0) == 3)
  Assert(foes.GetNumForms() == 1 && foes.GetNthForm(0) == foe && foes.GetNthLevel(0) == 5 && foes.GetNthCount(0) == 1)
  Assert(spells.GetNumForms() == 1 && spells.GetNthForm(0) == flames && spells.GetNthLevel(0) == 7)
  foes.Revert()
  spells.Revert()
  Assert(foes.GetNumForms() + spells.GetNumForms() == 0 && spells.GetChanceNone() == 30)
EndFunction
