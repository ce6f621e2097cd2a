Scriptname SkseFormTests extends SedgeTest

Function TestTypes()
  AssertEqualInt(NewForm("Armor").GetType(), 26)
  AssertEqualInt(NewForm("Potion").GetType(), 46)
  AssertEqualInt(Game.GetPlayer().GetType(), 62)
  AssertEqualInt(GetType(), 77)
  AssertEqualInt(NewForm("ColorForm").GetType(), 133)
EndFunction

Function TestKeywordsByName()
  AssertEqualForm(Keyword.GetKeyword("Warm"), None)
  Keyword warm = NewForm("Keyword", "Warm") as Keyword
  AssertEqualForm(Keyword.GetKeyword("WARM"), warm)
  SedgePlayer.AddKeyword(self, warm)
  Assert(HasKeywordString("warm"))
  AssertEqualString(GetNthKeyword(GetNumKeywords() - 1).GetString(), "Warm")
  NewForm("Armor", "Cloak")
  AssertEqualForm(Keyword.GetKeyword("Cloak"), None)
EndFunction

Function TestACloneGoesItsOwnWay()
  Form cloak = NewForm("Armor")
  cloak.SetName("Cloak")
  cloak.SetWeight(3)
  Armor copy = cloak.TempClone() as Armor
  cloak.SetName("Rag")
  AssertEqualString(copy.GetName(), "Cloak")
  AssertEqualFloat(copy.GetWeight(), 3)
EndFunction

Function TestKnownAndPlayable()
  Form cloak = NewForm("Armor")
  cloak.SetPlayerKnows(True)
  Assert(cloak.PlayerKnows() && cloak.IsPlayable())
EndFunction

Function TestAListAsAnArray()
  FormList list = NewForm("FormList") as FormList
  Assert(!list.ToArray())
  list.AddForms(Utility.ResizeFormArray(Utility.CreateFormArray(2, self), 3, Game.GetPlayer()))
  Assert(list.ToArray().Length == 2 && list.ToArray()[1] == Game.GetPlayer() && list.HasForm(self))
EndFunction
