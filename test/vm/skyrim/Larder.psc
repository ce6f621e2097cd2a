Scriptname Larder extends Quest

Int Property Loaves = 3 Auto
Int Property Shelves = 2 AutoReadOnly

Int Function Version() Global Native

Event OnInit()
  Loaves = 5
EndEvent

Int Function Take(Int count)
  Loaves -= count
  Return count
EndFunction

Int Function TakeTwice()
  Return Take(1) + Take(2)
EndFunction

State Locked
  Int Function Take(Int count)
    Return -1
  EndFunction
EndState
