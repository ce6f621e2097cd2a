Scriptname GameTests extends SedgeTest

String heard

Event OnPlayerSleepStop(Bool interrupted, ObjectReference bed)
  heard += "wake " + (bed != None) + ";"
EndEvent

Event OnPlayerWaitStart(Float start, Float end)
  heard += "wait;"
EndEvent

Event OnMenuOpenCloseEvent(String menuName, Bool opening)
  heard += menuName + " " + opening + ";"
EndEvent

Event OnTrackedStatsEvent(String stat, Int value)
  heard += stat + " " + value + ";"
EndEvent

Event Scene.OnBegin(Scene sender)
  heard += "begin;"
EndEvent

Function TestAStatisticIsReportedOnceAtItsThreshold()
  RegisterForTrackedStatsEvent("Locks Picked", 2)
  Game.IncrementStat("Locks Picked")
  Game.IncrementStat("Locks Picked")
  Game.IncrementStat("Locks Picked")
  Settle()
  AssertEqualString(heard, "Locks Picked 2;")
EndFunction
