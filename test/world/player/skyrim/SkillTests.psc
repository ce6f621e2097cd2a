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

Function TestTheRatesOfASkill()
  ActorValueInfo smithing = ActorValueInfo.GetAVIByName("Smithing")
  Assert(smithing.IsSkill() && ActorValueInfo.GetAVIByID(10) == smithing && ActorValueInfo.GetActorValueInfoByID(10) == smithing)
  smithing.SetSkillUseMult(2)
  smithing.SetSkillOffsetMult(3)
  smithing.SetSkillImproveMult(4)
  smithing.SetSkillImproveOffset(5)
  smithing.SetSkillLegendaryLevel(6)
  smithing.SetSkillExperience(1)
  smithing.AddSkillExperience(10)
  Assert(smithing.GetSkillUseMult() == 2 && smithing.GetSkillOffsetMult() == 3 && smithing.GetSkillLegendaryLevel() == 6)
  Assert(smithing.GetSkillImproveMult() == 4 && smithing.GetSkillImproveOffset() == 5 && smithing.GetSkillExperience() == 24)
  Game.SetGameSettingFloat("fSkillUseCurve", 2)
  AssertEqualFloat(smithing.GetExperienceForLevel(10), 405)
  Game.IncrementSkill("Smithing")
  AssertEqualFloat(smithing.GetBaseValue(Game.GetPlayer()), 16)
EndFunction

Function TestAValueThatIsNoSkill()
  ActorValueInfo health = ActorValueInfo.GetAVIByName("Health")
  health.SetSkillUseMult(2)
  health.AddSkillExperience(10)
  Assert(!health.IsSkill() && health.GetSkillUseMult() == 0 && health.GetSkillLegendaryLevel() == -1)
  Game.GetPlayer().DamageActorValue("Health", 30)
  Assert(health.GetCurrentValue(Game.GetPlayer()) == 70 && health.GetMaximumValue(Game.GetPlayer()) == 100)
  AssertEqualFloat(health.GetCurrentValue(None), 0)
EndFunction
