Scriptname ReferenceTests extends SedgeTest

Function TestWhatAScriptPlacesIsCreatedAndThePlayerIsNot()
  ObjectReference lamp = Game.GetPlayer().PlaceAtNode("Head", NewForm("Static"), abInitiallyDisabled = True)
  Assert(lamp.IsCreated() && lamp.IsDisabled() && !Game.GetPlayer().IsCreated())
EndFunction

Function TestRepairUndoesDestruction()
  ObjectReference pump = NewReference()
  pump.SetDestroyed()
  Assert(pump.IsDestroyed())
  pump.Repair()
  Assert(!pump.IsDestroyed())
EndFunction

Function TestARadioIsSwitchedOnApartFromItsPower()
  ObjectReference radio = NewReference()
  radio.SetRadioOn()
  Assert(radio.IsRadioOn() && !radio.IsPowered())
  SedgeWorld.SetCondition(radio, "powered")
  Assert(radio.IsPowered())
EndFunction
