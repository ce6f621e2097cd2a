Scriptname Case extends Elder

Int total
Int total ; error: duplicate-name
Int Quest ; error: name-of-script
Int Property Shown Auto
Int Shown ; error(fallout4 starfield): duplicate-name

Function Locals(Int given, Int given) ; error: duplicate-name
  early = 1 ; error(fallout4 starfield): unknown-name
  Int early
  If given
    Int inner
    Int early ; error: duplicate-name <declared on line 11>
  Else
    Float inner
  EndIf
  inner = 1 ; error: unknown-name <in a block that has ended>
  Int total ; error: duplicate-name <a variable of this script>
  Int Actor ; error: name-of-script
  GIVEN = Inherited
  given = secret ; error: unknown-name <variables are private>
  given = Locals ; error: unknown-name <add () to call it>
  given = Game ; error: unknown-name <is a script, not a variable>
  Self = None ; error: read-only
EndFunction

Function Locals(Int given, Int other) ; error: duplicate-name
EndFunction

Function Detached() Global
  total = 1 ; error: unknown-name <in a Global function>
  Form me = Self ; error: unknown-name
EndFunction

; file: Elder.psc
Scriptname Elder
Int secret
Int Property Inherited Auto
