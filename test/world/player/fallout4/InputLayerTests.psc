Scriptname InputLayerTests extends SedgeTest

InputEnableLayer first
InputEnableLayer second

Function TestAControlNeedsEveryLayer()
  first = InputEnableLayer.Create()
  second = InputEnableLayer.Create()
  first.DisablePlayerControls()
  second.EnableMovement(False)
  second.EnableJumping(False)
  SaveAndReload()
  Assert(!Game.IsVATSControlsEnabled() && Game.IsLookingControlsEnabled())
  first.Delete()
  Assert(Game.IsVATSControlsEnabled() && !Game.IsMovementControlsEnabled())
  Assert(!second.IsJumpingEnabled())
  second.Reset()
  Assert(Game.IsMovementControlsEnabled())
EndFunction

Function TestALayerThatNothingHoldsIsGone()
  first = InputEnableLayer.Create()
  first.EnableFastTravel(False)
  InputEnableLayer[] layers = new InputEnableLayer[1]
  layers[0] = first
  first = None
  Assert(!Game.IsFastTravelEnabled())
  layers = None
  Assert(Game.IsFastTravelEnabled())
EndFunction

Function TestADeletedLayerCannotBeUsed()
  first = InputEnableLayer.Create()
  first.Delete()
  ExpectError("no native object bound")
  first.EnableMenu(False)
  Assert(Game.IsMenuControlsEnabled())
EndFunction
