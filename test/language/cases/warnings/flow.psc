Scriptname Case

Int Function FallsOff(Bool b) ; warning: missing-return
  If b
    Return 1
  EndIf
EndFunction

Int Function LoopMayNotRun(Bool b) ; warning: missing-return
  While b
    Return 1
  EndWhile
EndFunction

Int Function EveryBranch(Bool b)
  If b
    Return 1
  Else
    Return 2
  EndIf
EndFunction

Int Function SafetyNet(Bool b)
  If b
    Return 1
  Else
    Return 2
  EndIf
  Return 0
EndFunction

Int Function Stub()
EndFunction

Int Function Endless()
  While True
    Stub()
  EndWhile
EndFunction

Function AfterReturn(Bool b)
  If b
    Return
    Stub() ; warning: unreachable-code
    Stub()
  EndIf
  While True
  EndWhile
  Stub() ; warning: unreachable-code
EndFunction

Int Function HasAnError(Bool b)
  Int unused = 1.5 ; error: type-mismatch
EndFunction
