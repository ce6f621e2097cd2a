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

Function TestResetRepairsDamage()
  gate.DamageObject(60)
  gate.Reset()
  AssertEqualInt(gate.GetCurrentDestructionStage(), 0)
EndFunction

Function TestALockYieldsToItsKey()
  AssertEqualForm(gate.GetKey(), FindForm("GateKey"))
  Game.GetPlayer().AddItem(gate.GetKey())
  Assert(gate.Activate(Game.GetPlayer()) && !gate.IsLocked())
EndFunction

Function TestWhatIsInAFactionsCellIsOffLimitsToAllButItsMembers()
  Assert(gate.IsOffLimits())
  Game.GetPlayer().AddToFaction(FindForm("Watch") as Faction)
  Assert(!gate.IsOffLimits())
EndFunction

Function TestOnlyAPlantIsHarvested()
  ObjectReference bush = NewReference(NewForm("Flora"))
  bush.Activate(Game.GetPlayer())
  gate.SetHarvested(True)
  Assert(bush.IsHarvested() && !gate.IsHarvested())
  bush.SetHarvested(False)
  Assert(!bush.IsHarvested())
EndFunction

Function TestAPlantGivesItsIngredientOnce()
  ObjectReference bush = NewReference(FindForm("Bush"))
  bush.Activate(Game.GetPlayer())
  bush.Activate(Game.GetPlayer())
  AssertEqualInt(Game.GetPlayer().GetItemCount(FindForm("Berry")), 1)
EndFunction
