; games: starfield
Scriptname Case

Guard Ledger
Guard Steps ProtectsFunctionLogic
Guard Spare ; error: unused-guard
Int total RequiresGuard(Ledger)

Function Add() RequiresGuard(Ledger)
  total += 1
EndFunction

Function F()
  total = 1 ; error: guard-not-locked
  Add() ; error: guard-not-locked
  LockGuard Ledger
    Add()
    LockGuard Ledger ; error: guard-already-locked
    EndLockGuard
  EndLockGuard
  LockGuard Steps
  EndLockGuard
  LockGuard Ledger ; error: unused-guard
  EndLockGuard
  LockGuard Legder ; error: unknown-guard <did you mean Ledger?>
  EndLockGuard
  TryLockGuard Ledger
    total = 2
  Else
    total = 3 ; error: guard-not-locked
  EndTryLockGuard
EndFunction
