Scriptname BitTests extends SedgeTest

Function TestBits()
  Assert(Math.LogicalAnd(12, 10) == 8 && Math.LogicalOr(12, 10) == 14 && Math.LogicalXor(12, 10) == 6)
  AssertEqualInt(Math.LogicalNot(0), -1)
  AssertEqualFloat(Math.Log(10), 2.302585)
EndFunction

Function TestShiftsAreUnsignedAndRunOut()
  Assert(Math.LeftShift(3, 2) == 12 && Math.RightShift(-1, 28) == 15)
  Assert(Math.LeftShift(1, 32) == 0 && Math.RightShift(-1, 32) == 0 && Math.LeftShift(1, -1) == 0)
EndFunction
