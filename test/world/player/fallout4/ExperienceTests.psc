Scriptname ExperienceTests extends SedgeTest

Function TestExperienceRaisesTheLevel()
  Game.RewardPlayerXP(474)
  SaveAndReload()
  AssertEqualInt(Game.GetPlayerLevel(), 2)
  Game.RewardPlayerXP(1)
  AssertEqualInt(Game.GetPlayerLevel(), 3)
EndFunction
