Scriptname Ns:Lib
CustomEvent Ping
Struct Pt
int x
float y = 1.0
Form f
EndStruct
Pt Property Pp Auto
int Function Gl(int a) Global
return 1
EndFunction
int Function Dbg(int a) Global DebugOnly
return 1
EndFunction
string Function Bet(int a) BetaOnly
return 1
EndFunction
