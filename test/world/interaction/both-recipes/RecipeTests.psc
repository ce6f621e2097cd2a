Scriptname RecipeTests extends SedgeTest

ConstructibleObject Property Weave Auto
GlobalVariable Property Skill Auto
Form Property Twig Auto
Form Property Basket Auto
Quest Property Praise Auto
Message Property Menu Auto

Function TestARecipeNeedsItsConditionsAndItsParts()
  Actor player = Game.GetPlayer()
  player.AddItem(Twig, 5)
  Assert(!SedgePlayer.Craft(Weave) && !Praise.IsRunning())
  Skill.SetValue(1)
  Assert(SedgePlayer.Craft(Weave) && Praise.IsRunning())
  Assert(!SedgePlayer.Craft(Weave))
  AssertEqualInt(player.GetItemCount(Twig), 2)
  AssertEqualInt(player.GetItemCount(Basket), 2)
EndFunction

Function TestAHiddenButtonKeepsItsNumber()
  AssertEqualInt(Menu.Show(), 1)
  Skill.SetValue(1)
  SedgePlayer.AnswerMessage(0)
  AssertEqualInt(Menu.Show(), 0)
EndFunction
