Scriptname WeatherTests extends SedgeTest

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

Function TestAWeatherThatIsSetWithNoOverrideStays()
  Weather.FindWeather(1).SetActive()
  Weather.ReleaseOverride()
  AssertEqualInt(Weather.GetCurrentWeather().GetClassification(), 1)
  AssertEqualFloat(Weather.GetCurrentWeatherTransition(), 1)
EndFunction
