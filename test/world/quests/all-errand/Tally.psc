Scriptname Tally extends Quest

Int Property Marks Auto

Function Mark()
  Marks += 1
EndFunction
