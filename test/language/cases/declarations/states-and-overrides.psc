Scriptname Case extends Elder

Function Renamed(Int other = 1)
EndFunction
Function Retyped(Float value) ; error: bad-override <the same types and defaults as in Elder>
EndFunction
Function Redefaulted(Int value = 2) ; error: bad-override
EndFunction
Event Plain() ; error(fallout4 starfield): bad-override <that one is a function>
EndEvent
Event OnInvented() ; error(fallout4 starfield): unknown-event <only Native scripts declare new ones>
EndEvent

Auto State First
  Function Renamed(Int value = 1)
  EndFunction
  Function Nowhere() ; error: only-in-state
  EndFunction
  Event OnBeginState() ; error(fallout4 starfield): bad-override
  EndEvent
EndState

Auto State Second ; error: two-auto-states
  Int Function Renamed(Int value = 1) ; error: bad-override <the empty state>
    Return 1
  EndFunction
  Event OnBeginState(String previous) ; error(skyrim): bad-override
  EndEvent
EndState

; file: Elder.psc
Scriptname Elder
Function Renamed(Int value = 1)
EndFunction
Function Retyped(Int value)
EndFunction
Function Redefaulted(Int value = 1)
EndFunction
Function Plain()
EndFunction

; file: Sealed.psc
Scriptname Sealed extends Quest
Function Stop() ; error(starfield): bad-override <cannot be overridden>
EndFunction

; file: Rooted.psc
Scriptname Rooted
ScriptObject anything ; error(skyrim): unknown-script
