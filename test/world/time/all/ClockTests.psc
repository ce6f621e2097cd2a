Scriptname ClockTests extends SedgeTest

Function TestWaitingPassesEveryClock()
  Float days = Utility.GetCurrentGameTime()
  Utility.Wait(36)
  AssertEqualFloat(Utility.GetCurrentRealTime(), 36, 0.2)
  AssertEqualFloat(Game.GetRealHoursPassed(), 0.01)
  Utility.WaitGameTime(2)
  AssertEqualFloat((Utility.GetCurrentGameTime() - days) * 24, 2.2, 0.01)
EndFunction
