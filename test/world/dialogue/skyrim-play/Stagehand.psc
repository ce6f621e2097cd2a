Scriptname Stagehand extends Scene

Function Opening()
  Debug.Notification("curtain up")
EndFunction

Function Interval()
  Debug.Notification("interval")
EndFunction

Function Closing()
  Debug.Notification("curtain down")
EndFunction
