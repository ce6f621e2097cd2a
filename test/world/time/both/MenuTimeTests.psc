Scriptname MenuTimeTests extends SedgeTest

Function TestOnlyRealTimePassesUnderAMenu()
  SedgePlayer.OpenMenu("Console")
  Float days = Utility.GetCurrentGameTime()
  Utility.WaitMenuMode(5)
  Assert(Utility.IsInMenuMode() && Utility.GetCurrentGameTime() == days)
  AssertEqualFloat(Utility.GetCurrentRealTime(), 5, 0.2)
  SedgePlayer.CloseMenu("Console")
EndFunction
