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

Function TestEachControl()
  Assert(Game.IsFightingControlsEnabled() && Game.IsCamSwitchControlsEnabled() && Game.IsSneakingControlsEnabled())
  Assert(Game.IsMenuControlsEnabled() && Game.IsActivateControlsEnabled())
  Assert(Game.IsFastTravelEnabled() && Game.IsFastTravelControlsEnabled())
  Game.DisablePlayerControls(False, False, True, False, True, False, True)
  Assert(!Game.IsCamSwitchControlsEnabled() && !Game.IsSneakingControlsEnabled() && !Game.IsActivateControlsEnabled())
  Assert(Game.IsMenuControlsEnabled())
EndFunction
