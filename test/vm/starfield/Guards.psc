Scriptname Guards extends SedgeTest

Guard Ledger ProtectsFunctionLogic
String history

Struct Entry
  Int owner
EndStruct

Function Write()
  LockGuard Ledger
    history += "( "
    Utility.Wait(1.0)
    history += ") "
  EndLockGuard
EndFunction

Function Peek()
  TryLockGuard Ledger
    history += "free "
  Else
    history += "taken "
  EndTryLockGuard
EndFunction

Function TestAGuardIsHeldOverAWaitAndASave()
  StartThread("Write")
  StartThread("Write")
  Utility.Wait(0.5)
  SaveAndReload()
  Peek()
  JoinThreads()
  Peek()
  AssertEqualString(history, "( taken ) ( ) free ")
EndFunction

Function TestGetAllMatchingStructs()
  Entry[] entries = new Entry[3]
  entries[0] = new Entry
  entries[2] = new Entry
  AssertEqualInt(entries.GetAllMatchingStructs("owner", 0).Length, 2)
EndFunction
