Scriptname Case extends Torch
Function Burn(Bool slowly = false, Float hours = 1.5) ; warning: respelt-default <Torch writes this default as False>
EndFunction
State Wet
  Function Burn(Bool slowly = false, Float hours = 1.50) ; warning: respelt-default <write 1.5>
  EndFunction
EndState

; file: Torch.psc
Scriptname Torch
Function Burn(Bool slowly = False, Float hours = 1.5)
EndFunction
