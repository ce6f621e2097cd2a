Scriptname Case extends Second ; error: inheritance-cycle <Case extends Second extends Case>
Function F()
  Unknown()
EndFunction

; file: Second.psc
Scriptname Second extends Case ; error: inheritance-cycle

; file: Outside.psc
Scriptname Outside extends Second ; error: inheritance-cycle

; file: Itself.psc
Scriptname Itself extends Itself ; error: inheritance-cycle
