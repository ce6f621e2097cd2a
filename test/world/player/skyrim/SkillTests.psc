Scriptname SkillTests extends SedgeTest

Function TestUseRaisesASkill()
  ActorValueInfo smithing = ActorValueInfo.GetActorValueInfoByName("Smithing")
  Game.AdvanceSkill("Smithing", smithing.GetExperienceForLevel(15) + 10)
  SaveAndReload()
  AssertEqualFloat(Game.GetPlayer().GetAV("Smithing"), 16)
  AssertEqualFloat(smithing.GetSkillExperience(), 10, 0.01)
  Game.IncrementSkillBy("Smithing", 500)
  AssertEqualFloat(smithing.GetBaseValue(Game.GetPlayer()), 100)
EndFunction
