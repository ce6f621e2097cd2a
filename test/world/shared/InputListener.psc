Scriptname InputListener extends Quest
{Writes down the events that both games have.}

String Property Heard Auto

Event OnKeyDown(Int keyCode)
  Heard += "down " + keyCode + ";"
EndEvent

Event OnKeyUp(Int keyCode, Float held)
  Heard += "up " + Math.Floor(held + 0.1) + ";"
EndEvent

Event OnControlDown(String control)
  Heard += control + ";"
EndEvent

Event OnPlayerCameraState(Int oldState, Int newState)
  Heard += oldState + ">" + newState + ";"
EndEvent

Event OnAnimationEvent(ObjectReference source, String eventName)
  Game.GetPlayer()
  Heard += eventName + ";"
EndEvent
