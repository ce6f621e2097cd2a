Scriptname Case extends Elder

Function F(String computed)
  GotoState("Busy")
  GotoState("BUSY")
  GotoState("")
  GotoState("Inherited")
  GotoState("OfChild")
  GotoState(computed)
  GotoState("Bsuy") ; warning: undeclared-state <did you mean Busy?>
  GotoState("Bsuy")
  Self.GotoState("Nowhere") ; warning: undeclared-state <declare it>
  GotoState("Marker")
  If GetState() == "Marker"
  EndIf
EndFunction

State Busy
EndState

; file: Elder.psc
Scriptname Elder
State Inherited
EndState

; file: Child.psc
Scriptname Child extends Case
State OfChild
EndState
