; games: starfield
Scriptname Case

Guard Ledger
Int total RequiresGuard(Ledger)

Struct Point
  Int x
EndStruct

Int Function Lock(Bool early)
  LockGuard Ledger
    If early
      Return total
    EndIf
    total += 1
  EndLockGuard
  Return 0
EndFunction

Function Try(Int i)
  TryLockGuard Ledger
    total = 1
  Else
    i = 2
  EndTryLockGuard
EndFunction

Point[] Function Matching(Point[] points)
  Return points.GetAllMatchingStructs("x", 1)
EndFunction
