Scriptname FormTests extends SedgeTest

Function TestNameWeightAndValueOutlastASave()
  Form cloak = NewForm("Armor")
  cloak.SetName("Fur Cloak")
  cloak.SetWeight(2.5)
  cloak.SetGoldValue(40)
  SaveAndReload()
  AssertEqualString(cloak.GetName(), "Fur Cloak")
  AssertEqualFloat(cloak.GetWeight(), 2.5)
  AssertEqualInt(NewReference(cloak).GetGoldValue(), 40)
EndFunction

Function TestAReferenceHasTheKeywordsOfItsBase()
  Keyword warm = FindForm("Warm") as Keyword
  Form cloak = NewForm("Armor")
  ObjectReference placed = NewReference(cloak)
  Assert(!placed.HasKeyword(warm))
  SedgePlayer.AddKeyword(cloak, warm)
  Assert(placed.HasKeyword(warm))
  SedgePlayer.RemoveKeyword(placed, warm)
  SaveAndReload()
  Assert(!placed.HasKeyword(warm))
  AssertEqualForm(cloak.GetKeywords()[0], warm)
EndFunction
