Scriptname Case

Function LacksEndIf(Bool b)
  If b
EndFunction ; error: syntax

Function StrayCloser()
  EndIf ; error: syntax <no block to belong to>
EndFunction
