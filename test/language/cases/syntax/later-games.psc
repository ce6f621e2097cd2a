Scriptname Case

Struct Point ; error(skyrim): syntax <only Fallout 4 and Starfield>
  Int x
EndStruct

Var anything ; error(skyrim): unknown-script <only Fallout 4 and Starfield>

Function Trace() DebugOnly ; error(skyrim): unknown-flag <only Fallout 4 and Starfield>
EndFunction

Function Secret() Private ; error(skyrim fallout4): unknown-flag <only Starfield>
EndFunction

Function F(Form item)
  Bool b = item is Actor ; error(skyrim): syntax <only Fallout 4 and Starfield>
EndFunction

; file: FreeWords.psc
Scriptname FreeWords
Function F()
  Int const ; error(fallout4 starfield): syntax <is a keyword>
  Int private ; error(starfield): syntax <is a keyword>
EndFunction
