Scriptname KeywordTests extends SedgeTest

Function TestKeywordsOfAReference()
  Keyword warm = NewForm("Keyword") as Keyword
  Form cloak = NewForm("Armor")
  SedgePlayer.AddKeyword(cloak, warm)
  ObjectReference placed = NewReference(cloak)
  placed.RemoveKeyword(warm)
  Assert(!placed.HasKeyword(warm) && cloak.HasKeyword(warm))
  placed.ResetKeyword(warm)
  Assert(placed.HasKeyword(warm))
  SedgePlayer.RemoveKeyword(cloak, warm)
  Assert(!placed.HasKeyword(warm))
EndFunction

Function TestKeywordsInAList()
  Keyword warm = NewForm("Keyword") as Keyword
  FormList comforts = NewForm("FormList") as FormList
  Form cloak = NewForm("Armor")
  ObjectReference placed = NewReference(cloak)
  comforts.AddForm(warm)
  placed.AddKeyword(warm)
  Assert(placed.HasKeywordInFormList(comforts) && !cloak.HasKeywordInFormList(comforts))
  SedgePlayer.AddKeyword(cloak, warm)
  Assert(cloak.HasKeywordInFormList(comforts))
EndFunction
