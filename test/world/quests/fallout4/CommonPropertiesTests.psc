Scriptname CommonPropertiesTests extends SedgeTest

Function TestCommonPropertiesAreMadeUp()
  Keyword npc = Game.GetCommonProperties().ActorTypeNPC
  SaveAndReload()
  AssertEqualForm(npc, FindForm("ActorTypeNPC"))
  AssertEqualForm(Game.GetCommonProperties().ActorTypeNPC, npc)
  Assert(Game.GetCommonProperties().DogmeatRef)
EndFunction
