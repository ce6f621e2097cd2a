Scriptname TimerTests extends SedgeTest

String heard

Event OnTimer(Int id)
  heard += "real" + id + " "
EndEvent

Event OnTimerGameTime(Int id)
  heard += "game" + id + " "
EndEvent

Function TestEachClockHasItsOwnIds()
  StartTimer(9, 1)
  StartTimer(1, 1)
  StartTimer(2, 2)
  StartTimerGameTime(1, 1)
  StartTimerGameTime(1, 2)
  CancelTimer(2)
  CancelTimerGameTime(1)
  PassGameTime(2)
  AssertEqualString(heard, "real1 game2 ")
EndFunction

Function TestAGameTimerTakesTwoMinutesAtLeast()
  StartTimerGameTime(0, 1)
  PassGameTime(0.025)
  AssertEqualString(heard, "")
  PassGameTime(0.025)
  AssertEqualString(heard, "game1 ")
EndFunction
