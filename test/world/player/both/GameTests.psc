Scriptname GameTests extends SedgeTest

Function TestSettingsOutlastALoad()
  Game.SetGameSettingFloat("fMoveSpeed", 2.5)
  SaveAndReload()
  AssertEqualFloat(Game.GetGameSettingFloat("FMOVESPEED"), 2.5)
EndFunction

Function TestASettingHasTheTypeOfItsFirstLetter()
  Game.SetGameSettingInt("iCount", 2)
  Game.SetGameSettingString("sName", "Home")
  Game.SetGameSettingString("iCount", "9")
  Assert(Game.GetGameSettingInt("iCount") == 2 && Game.GetGameSettingString("sName") == "Home")
  Game.SetGameSettingFloat("iCount", 3.9)
  Assert(Game.GetGameSettingInt("iCount") == 3 && Game.GetGameSettingFloat("iCount") == 0)
EndFunction
