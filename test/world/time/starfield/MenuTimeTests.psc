Scriptname MenuTimeTests extends SedgeTest

Function TestOnlyRealTimePassesUnderAMenu()
  SedgePlayer.OpenMenu("Console")
  Float days = Utility.GetCurrentGameTime()
  Utility.WaitMenuPause(5)
  Assert(Utility.IsGameMenuPaused() && Utility.GetCurrentGameTime() == days)
  AssertEqualFloat(Utility.GetCurrentRealTime(), 5, 0.2)
  SedgePlayer.CloseMenu("Console")
EndFunction

Function TestUnitsOfTime()
  Assert(Math.HoursAsDays(36) == 1.5 && Math.MinutesAsDays(720) == 0.5 && Math.SecondsAsDays(21600) == 0.25)
  Assert(Math.DaysAsHours(2) == 48 && Math.DaysAsMinutes(2) == 2880 && Math.DaysAsSeconds(2) == 172800)
EndFunction
