Scriptname WeatherEffect extends ActiveMagicEffect

Event OnEffectStart(Actor target, Actor caster)
  PO3_Events_AME.RegisterForWeatherChange(self)
EndEvent

Event OnWeatherChange(Weather before, Weather after)
  PO3_Events_AME.UnregisterForWeatherChange(self)
  Debug.Notification("The weather turns.")
EndEvent
