Scriptname Case

Function LacksEndIf(Bool b)
  If b
EndFunction ; error: syntax <expected EndIf to close the If on line 4>

Function WrongCloser(Bool b)
  While b
  EndIf ; error: syntax <expected EndWhile>
EndFunction

Function LacksEndFunction()
Int Function Next() ; error: syntax <expected EndFunction>
  Return "still checked" ; error: type-mismatch
EndFunction

; file: Stray.psc
Scriptname Stray
Function StrayCloser()
  EndIf ; error: syntax <no block to belong to>
EndFunction

; file: OpenComment.psc
Scriptname OpenComment
Function F()
  ;/ never closed ; error: syntax <never closed>
EndFunction

; file: Headless.psc
Int x ; error: syntax <expected Scriptname>
