Scriptname GameTests extends SedgeTest

Function TestSettingsOutlastALoad()
  Game.SetGameSettingFloat("fMoveSpeed", 2.5)
  SaveAndReload()
  AssertEqualFloat(Game.GetGameSettingFloat("FMOVESPEED"), 2.5)
EndFunction

Function TestStatistics()
  Game.IncrementStat("Locks Picked", 2)
  SaveAndReload()
  Game.IncrementStat("locks picked")
  AssertEqualInt(Game.QueryStat("Locks Picked"), 3)
EndFunction
