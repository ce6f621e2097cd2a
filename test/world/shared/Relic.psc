Scriptname Relic extends ObjectReference

Event OnContainerChanged(ObjectReference now, ObjectReference before)
  Debug.Trace("relic: " + (now as Bool) + " " + (before as Bool))
EndEvent
