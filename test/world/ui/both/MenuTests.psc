Scriptname MenuTests extends SedgeTest

Function TestOnlySomeMenusPause()
  SedgePlayer.OpenMenu("CursorMenu")
  Assert(!Utility.IsInMenuMode())
  SedgePlayer.OpenMenu("ContainerMenu")
  SedgePlayer.OpenMenu("Console")
  SedgePlayer.CloseMenu("Console")
  SaveAndReload()
  Assert(Utility.IsInMenuMode() && UI.IsMenuOpen("containermenu") && !UI.IsMenuOpen("Console"))
  SedgePlayer.CloseMenu("ContainerMenu")
  Assert(!Utility.IsInMenuMode())
EndFunction
