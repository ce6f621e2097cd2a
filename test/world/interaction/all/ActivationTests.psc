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

Function TestAScriptOpensADoorThatActivationCannot()
  ObjectReference gate = NewReference(NewForm("Door"))
  gate.BlockActivation()
  gate.Activate(Game.GetPlayer())
  Assert(gate.IsActivationBlocked() && gate.GetOpenState() == 3)
  gate.SetOpen()
  AssertEqualInt(gate.GetOpenState(), 1)
EndFunction

Function TestACellIsResetWhenThePlayerNextEntersIt()
  Cell crypt = SedgeWorld.NewInterior()
  Actor draugr = NewActor()
  SedgeWorld.MoveToCell(draugr, crypt)
  draugr.Kill()
  crypt.Reset()
  SaveAndReload()
  Assert(draugr.IsDead())
  SedgeWorld.MoveToCell(Game.GetPlayer(), crypt)
  Assert(!draugr.IsDead())
  draugr.Kill()
  SedgeWorld.MoveToCell(Game.GetPlayer(), SedgeWorld.NewInterior())
  SedgeWorld.MoveToCell(Game.GetPlayer(), crypt)
  Assert(draugr.IsDead(), "and only then")
EndFunction
