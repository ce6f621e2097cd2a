Scriptname Forks extends Quest

String Property Ran Auto

Function Glad()
  Ran += "glad "
EndFunction

Function Sad()
  Ran += "sad "
EndFunction

Function Either()
  Ran += "either "
EndFunction
