Scriptname Dso extends Quest DebugOnly
Function M()
EndFunction
Function G() Global
EndFunction
