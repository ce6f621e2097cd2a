Scriptname ActivationTests extends WorldTest

Function TestALockedDoorStaysShut()
  ObjectReference gate = NewReference(NewForm("Door"))
  gate.Lock()
  gate.SetLockLevel(50)
  SaveAndReload()
  Assert(!gate.Activate(Game.GetPlayer()))
  AssertEqualInt(gate.GetOpenState(), 3)
  AssertEqualInt(gate.GetLockLevel(), 50)
  gate.Lock(False)
  Assert(gate.Activate(Game.GetPlayer()))
  AssertEqualInt(gate.GetOpenState(), 1)
EndFunction

Function TestBlockedActivationStillRaisesTheEvent()
  Listener ana = NewListener()
  ana.BlockActivation()
  Assert(!ana.Activate(Game.GetPlayer()))
  AssertHeard(ana, "activate;")
  Assert(ana.Activate(Game.GetPlayer(), True))
  AssertHeard(ana, "")
EndFunction

Function TestTriggers()
  Listener plate = NewListener()
  SedgeWorld.EnterTrigger(plate, Game.GetPlayer())
  SaveAndReload()
  AssertEqualInt(plate.GetTriggerObjectCount(), 1)
  SedgeWorld.LeaveTrigger(plate, Game.GetPlayer())
  AssertEqualString(plate.Take(), "enter;leave;")
EndFunction
