Scriptname WeatherAlias extends ReferenceAlias

Weather Property Latest Auto

Event OnWeatherChange(Weather before, Weather after)
  Latest = after
EndEvent
