Scriptname Acc extends Quest
CustomEvent Ev
Struct Sa
int q

EndStruct
Guard Ga
int Property Gp Auto RequiresGuard(Ga)
int Property Cp = 1 Auto Const
Function Priv() Private
EndFunction
Function Prot() Protected
EndFunction
Function So() Protected SelfOnly
EndFunction
Function Rq() RequiresGuard(Ga)
Gp = 1
EndFunction
Function GPriv() Global Private
EndFunction
Function Dbg() DebugOnly
EndFunction
