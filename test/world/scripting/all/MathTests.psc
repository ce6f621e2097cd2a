Scriptname MathTests extends SedgeTest

Function TestNumbers()
  Assert(Math.Abs(-2) == 2 && Math.Sqrt(9) == 3 && Math.Pow(2, 5) == 32)
  Assert(Math.Floor(-1.5) == -2 && Math.Ceiling(-1.5) == -1)
EndFunction

Function TestAnglesAreInDegrees()
  AssertEqualFloat(Math.Sin(30), 0.5)
  AssertEqualFloat(Math.Cos(60), 0.5)
  AssertEqualFloat(Math.Tan(45), 1)
  AssertEqualFloat(Math.Asin(0.5), 30)
  AssertEqualFloat(Math.Acos(0.5), 60)
  AssertEqualFloat(Math.Atan(1), 45)
  AssertEqualFloat(Math.DegreesToRadians(180), 3.14159)
  AssertEqualFloat(Math.RadiansToDegrees(1), 57.29578)
EndFunction

Function TestRandomNumbersFillTheirRange()
  Int[] seen = new Int[4]
  Int draws = 0
  While draws < 40
    seen[Utility.RandomInt(2, 3)] = 1
    Float fraction = Utility.RandomFloat(5, 6)
    Assert(fraction >= 5 && fraction <= 6)
    draws += 1
  EndWhile
  AssertEqualString(seen, "[0, 0, 1, 1]")
EndFunction
