Scriptname Case extends Elder

Function Take(Int first, Int second = 2)
EndFunction

Function DefaultFirst(Int first = 1, Int second) ; error(fallout4 starfield): missing-default
EndFunction

Function Engine() Native ; error(fallout4 starfield): needs-native-script

Function Calls(Elder other, Int i)
  Take(1)
  Take(second = 1, first = 2)
  Take() ; error: bad-arguments <needs a value for first>
  Take(1, 2, 3) ; error: bad-arguments <takes 2 arguments, but is given 3>
  Take(first = 1, 2) ; error: bad-arguments <cannot follow one with a name>
  Take("one") ; error: type-mismatch
  Take(nowhere, 1.5) ; error: unknown-name ; error: type-mismatch
  Elder.Shared()
  other.Shared() ; error: global-on-object <write Elder.Shared>
  Case.Shared() ; error: global-on-object <not inherited>
  Elder.Method() ; error: needs-object
  i = Elder.Amount ; error: needs-object
  i.Method() ; error: unknown-function
  Parent.Method()
EndFunction

Function Detached() Global
  Take(1) ; error: needs-object
EndFunction

; file: Elder.psc
Scriptname Elder
Int Property Amount Auto
Function Shared() Global
EndFunction
Function Method()
EndFunction
