Scriptname RecordTests extends SedgeTest

Function TestAPerkKnowsItsRanks()
  Perk tinker = FindForm("Tinker") as Perk
  Assert(tinker.GetLevel() == 5 && tinker.GetNumRanks() == 2)
  AssertEqualForm(tinker.GetNextPerk(), FindForm("Engineer"))
EndFunction

Function TestAPerkCanBeKeptFromThePlayer()
  Assert((FindForm("Tinker") as Perk).IsPlayable() && !(FindForm("Engineer") as Perk).IsPlayable())
  Assert((FindForm("Engineer") as Perk).IsHidden())
EndFunction

Function TestAPerkMultipliesExperienceAndALevelIsAStoryEvent()
  Game.GetPlayer().AddPerk(FindForm("Savant") as Perk)
  Game.RewardPlayerXP(1)
  Settle()
  Assert((FindForm("OnLevel") as Quest).IsRunning())
EndFunction
