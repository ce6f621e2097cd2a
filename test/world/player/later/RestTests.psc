Scriptname RestTests extends SedgeTest

String heard

Event OnPlayerSleepStop(Bool interrupted, ObjectReference bed)
  heard += "slept "
EndEvent

Event OnPlayerWaitStop(Bool interrupted)
  heard += "waited "
EndEvent

Event OnTrackedStatsEvent(String stat, Int value)
  heard += stat + " "
EndEvent

Function TestRegistrationsEnd()
  RegisterForPlayerSleep()
  RegisterForPlayerWait()
  SedgePlayer.Sleep(1)
  SedgePlayer.Wait(1)
  UnregisterForPlayerSleep()
  UnregisterForPlayerWait()
  SedgePlayer.Sleep(1)
  SedgePlayer.Wait(1)
  AssertEqualString(heard, "slept waited ")
EndFunction

Function TestStatisticsAreForgotten()
  RegisterForTrackedStatsEvent("Caps Found", 1)
  UnregisterForAllTrackedStatsEvents()
  RegisterForTrackedStatsEvent("Murders", 1)
  RegisterForTrackedStatsEvent("Thefts", 1)
  UnregisterForTrackedStatsEvent("Murders")
  Game.IncrementStat("Caps Found")
  Game.IncrementStat("Murders")
  Game.IncrementStat("Thefts")
  Settle()
  AssertEqualString(heard, "Thefts ")
EndFunction

Function TestPassingTime()
  Float before = Utility.GetCurrentGameTime()
  Game.PassTime(6)
  AssertEqualFloat(Utility.GetCurrentGameTime() - before, 0.25, 0.001)
EndFunction
