Scriptname HelperTests extends SedgeTest

Function TestMath()
  Assert(Math.Clamp(9, 1, 5) == 5 && Math.Clamp(0, 1, 5) == 1 && Math.Normalize(3, 2, 6) == 0.25)
  Assert(Math.Round(2.5) == 3 && Math.Round(-2.5) == -3 && Math.Round(2.4) == 2)
EndFunction

Function TestTraceLogOpensItsLogs()
  Assert(Debug.TraceLog(self, "docked", "Ships", "Dock"))
  AssertLogged("[Ships] " + self + ": docked")
  AssertLogged("[Ships_Dock] " + self + ": docked")
EndFunction
