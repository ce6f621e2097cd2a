Scriptname ControlTests extends SedgeTest

Function TestAFalseFlagLeavesItsControlAlone()
  Game.DisablePlayerControls(abLooking = True)
  Game.DisablePlayerControls(False, False, abMenu = False)
  Game.EnablePlayerControls(abFighting = False)
  Game.EnableFastTravel(False)
  SaveAndReload()
  Assert(Game.IsMovementControlsEnabled() && Game.IsLookingControlsEnabled() && Game.IsJournalControlsEnabled())
  Assert(!Game.IsFightingControlsEnabled())
  Assert(!Game.IsFastTravelEnabled())
EndFunction
