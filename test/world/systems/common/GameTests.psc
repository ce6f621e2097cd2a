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

Function TestAnOverriddenWeatherGoesBack()
  AssertEqualInt(Weather.GetCurrentWeather().GetClassification(), 0)
  SedgePlayer.SetWeather(2)
  Weather blizzard = Weather.FindWeather(3)
  blizzard.ForceActive(True)
  SaveAndReload()
  AssertEqualForm(Weather.GetCurrentWeather(), Weather.FindWeather(3))
  Weather.ReleaseOverride()
  AssertEqualInt(Weather.GetCurrentWeather().GetClassification(), 2)
  AssertEqualForm(Weather.GetOutgoingWeather(), blizzard)
  AssertEqualInt(Weather.GetSkyMode(), 3)
EndFunction

Function TestASceneIsPlayingUntilItIsStopped()
  Scene talk = NewForm("Scene") as Scene
  talk.Start()
  SaveAndReload()
  Assert(talk.IsPlaying())
  talk.Stop()
  Assert(!talk.IsPlaying())
EndFunction

Function TestPresentationIsRecorded()
  Sound bell = NewForm("Sound") as Sound
  Assert(bell.Play(Game.GetPlayer()) != 0)
  AssertEqualForm(CallTarget("Sound.Play"), bell)
EndFunction

Function TestSettingTheDateLeavesTheDaysPassed()
  GlobalVariable year = Game.GetForm(0x35) as GlobalVariable
  GlobalVariable day = Game.GetForm(0x37) as GlobalVariable
  Int firstYear = year.GetValueInt()
  day.SetValue(1)
  Assert(Utility.GetCurrentGameTime() < 1)
  SaveAndReload()
  SedgePlayer.Wait(24 * 367)
  AssertEqualInt(day.GetValueInt(), 3)
  AssertEqualInt(year.GetValueInt(), firstYear + 1)
EndFunction
