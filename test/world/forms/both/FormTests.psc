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

Function TestTheExtendersFindNothingOnAReference()
  Form cloak = NewForm("Armor")
  cloak.SetName("Cloak")
  cloak.SetWeight(2)
  SedgePlayer.AddKeyword(cloak, FindForm("Warm") as Keyword)
  ObjectReference placed = NewReference(cloak)
  placed.SetName("Rag")
  placed.SetGoldValue(9)
  Assert(placed.GetName() == "" && placed.GetWeight() == 0 && placed.GetKeywords().Length == 0)
  Assert(placed.GetDisplayName() == "Cloak" && placed.GetGoldValue() == 0)
EndFunction

Function TestAQuestHasNoValueOrWeight()
  SetGoldValue(5)
  SetWeight(5)
  Assert(GetGoldValue() == -1 && GetWeight() == 0)
EndFunction

Function TestAModelDependsOnTheKindOfForm()
  Form cup = NewForm("MiscObject")
  Form cloak = NewForm("Armor")
  Assert(cup.HasWorldModel() && !cloak.HasWorldModel() && !NewReference(cup).HasWorldModel())
  cup.SetWorldModelPath("cup.nif")
  cloak.SetWorldModelPath("cloak.nif")
  Assert(cup.GetWorldModelPath() == "cup.nif" && cloak.GetWorldModelPath() == "")
EndFunction
