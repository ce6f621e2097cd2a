Scriptname Case extends Elder

Int Property Fixed = 1 AutoReadOnly
Int Property Empty AutoReadOnly ; error: bad-property <needs a value>
Form Property Nobody = None AutoReadOnly ; error(skyrim): bad-property
Int Property Inherited Auto ; error: duplicate-name <a property of Elder>

Int Property Sink
  Function Set(Int value)
  EndFunction
EndProperty

Int Property Mistyped
  Float Function Get() ; error: bad-property <Int Function Get()>
    Return 1.0
  EndFunction
  Function Set() ; error: bad-property <Function Set(Int value)>
  EndFunction
EndProperty

Function F(Int i)
  Sink = Fixed
  Fixed = 2 ; error: read-only
  i = Sink ; error: write-only
  Sink += 1 ; error: write-only
  i = Parent.Inherited ; error: unknown-member <only for calling functions>
EndFunction

; file: Elder.psc
Scriptname Elder
Int Property Inherited Auto
