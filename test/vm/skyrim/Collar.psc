Scriptname Collar extends Quest

Int Property Size = 5 Auto
Int Property Inits Auto
Int Property Updates Auto

Event OnInit()
  Inits += 1
EndEvent

Event OnUpdate()
  Updates += 1
EndEvent
