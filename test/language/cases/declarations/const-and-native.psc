; games: fallout4 starfield
Scriptname Case

Struct Point
  Int x
EndStruct

Int limit = 1 Const
Int unset Const ; error: bad-flag <needs a value>
Int[] Property Values Auto Const
Point Property Origin Auto Const

Function F()
  Int local = 1 Const
  local = 2 ; error: read-only
  limit = 2 ; error: read-only
  Values = None ; error: read-only
  Values[0] = 1 ; error: read-only
  Origin.x = 1 ; error: read-only
EndFunction

; file: Frozen.psc
Scriptname Frozen Const
Int Property Fine Auto Const
Int changing ; error: const-script
State Busy ; error: const-script
EndState

; file: FrozenChild.psc
Scriptname FrozenChild extends Frozen Const ; error: const-script <has data that is not>

; file: Engine.psc
Scriptname Engine Native
Int stored ; error: native-script
Function Provided() Native
Event OnInvented()
EndEvent
