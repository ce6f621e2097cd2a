Scriptname Ns:Sib
Function Gs() Global
EndFunction
