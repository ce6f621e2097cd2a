Scriptname RecordTests extends SedgeTest

ObjectReference gate

Function SetUp()
  gate = FindForm("GateRef") as ObjectReference
EndFunction

Function TestAnEnableParentRules()
  ObjectReference chest = FindForm("ChestRef") as ObjectReference
  Assert(chest.IsDisabled())
  gate.Disable()
  Assert(chest.IsEnabled())
  ExpectError("enable state parent")
  chest.Disable()
EndFunction

Function TestDamageAdvancesTheDestructionStageUntilItIsCleared()
  gate.DamageObject(60)
  SaveAndReload()
  AssertEqualInt(gate.GetCurrentDestructionStage(), 1)
  gate.ClearDestruction()
  AssertEqualInt(gate.GetCurrentDestructionStage(), 0)
EndFunction

Function TestAChainGoesOnPastOneThatFollowsItsEnableParent()
  ObjectReference chest = FindForm("ChestRef") as ObjectReference
  ObjectReference last = NewReference()
  AssertEqualForm(chest.GetEnableParent(), gate)
  SedgeWorld.Link(gate, chest)
  SedgeWorld.Link(chest, last)
  ExpectError("enable state parent")
  gate.DisableLinkChain()
  Assert(last.IsDisabled())
EndFunction

Function TestASizeIsThatOfTheBasesBounds()
  Assert(gate.GetWidth() == 50 && gate.GetLength() == 10 && gate.GetHeight() == 120)
EndFunction

Function TestALinkIsFoundOnlyByItsKeyword()
  Assert(gate.GetLinkedRef(FindForm("Lever") as Keyword) == FindForm("ChestRef") && !gate.GetLinkedRef())
EndFunction
