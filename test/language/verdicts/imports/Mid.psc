Scriptname Mid extends Quest
int Property Wo
Function Set(int v)
EndFunction
EndProperty
int Property Fp
int Function Get()
return 1
EndFunction
Function Set(int v)
EndFunction
EndProperty
int[] Property Ar Auto
Function Nop()
EndFunction
Function Dflt(int a = 1, float b = 1.0, string c = "x", bool d = true, Form e = None)
EndFunction
State Busy
Function Nop()
EndFunction
EndState
