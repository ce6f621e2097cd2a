Scriptname CampFire extends Quest

Bool Property Smoky Auto
Float Property Reach = 1.0 Auto

Function Douse()
  Debug.Trace("doused")
EndFunction

Function Announce(String text) Global
  Debug.Trace("announced " + text)
EndFunction

Event OnControlDown(String id)
  Debug.Trace(id + " down")
EndEvent

Event OnControlUp(String id, Float held)
  Debug.Trace(id + " up after " + held)
EndEvent
