Scriptname Console extends Terminal

GlobalVariable Property Trust Auto

Function LogIn(ObjectReference akTerminalRef)
  Trust.SetValue(1)
EndFunction

Event OnMenuItemRun(Int auiMenuItemID, ObjectReference akTerminalRef)
  Debug.Notification("item " + auiMenuItemID + " " + (akTerminalRef != None))
EndEvent
