Scriptname RecordTests extends SedgeTest

ObjectReference gate

Function SetUp()
  gate = FindForm("GateRef") as ObjectReference
EndFunction

Function TestResetRestoresTheRecord()
  gate.Lock(False)
  gate.SetPosition(0, 0, 0)
  gate.Reset()
  Assert(gate.IsLocked() && gate.GetLockLevel() == 75 && gate.X == 30)
EndFunction
