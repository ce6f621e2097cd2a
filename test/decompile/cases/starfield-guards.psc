Scriptname Case extends Quest

Guard First ProtectsFunctionLogic
Guard Second ProtectsFunctionLogic

Int count

Int Function Take()
  LockGuard First
    LockGuard Second
      If count > 0
        Return count - 1
      EndIf
    EndLockGuard
  EndLockGuard
  TryLockGuard First, Second
    count += 1
  ElseTryLockGuard Second
    Return 2
  Else
    count = 0
  EndTryLockGuard
  Return count
EndFunction
