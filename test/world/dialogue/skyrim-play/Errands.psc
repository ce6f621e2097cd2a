Scriptname Errands extends Package

Function Opening(Actor akActor)
  Debug.Notification("errand begun by " + akActor.GetBaseObject().GetName())
EndFunction

Function Closing(Actor akActor)
  Debug.Notification("errand done")
EndFunction
