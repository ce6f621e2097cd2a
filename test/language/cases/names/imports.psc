Scriptname Case

Function Early()
  OnlyLeft() ; error(skyrim): unknown-function <must come before the first use>
EndFunction

Import Left
Import Right
Import Right ; error(fallout4 starfield): duplicate-name

Function Late(Faulty faulty1)
  OnlyLeft()
  Left.Shared()
  Shared() ; error: ambiguous-name <both Left and Right have Shared>
  faulty1.SoundSignature()
EndFunction

; file: Left.psc
Scriptname Left
Function Shared() Global
EndFunction
Function OnlyLeft() Global
EndFunction

; file: Right.psc
Scriptname Right
Function Shared() Global
EndFunction

; file: Faulty.psc
Scriptname Faulty
Function SoundSignature()
  Int x = = 1 ; error: syntax
EndFunction
