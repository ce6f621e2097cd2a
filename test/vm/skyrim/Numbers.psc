Scriptname Numbers extends SedgeTest

Int Function Same(Int value)
  {Keeps the compiler from working a result out.}
  Return value
EndFunction

Function TestIntsWrap()
  AssertEqualInt(Same(2147483647) + 1, -2147483648)
  AssertEqualInt(Same(65536) * 65536, 0)
  AssertEqualInt(Same(123456789) * 987654321, -67153019)
  AssertEqualInt(-Same(-2147483648), -2147483648)
EndFunction

Function TestDivisionTruncatesAndRemaindersFollowTheDividend()
  AssertEqualInt(Same(-7) / 2, -3)
  AssertEqualInt(Same(-7) % 3, -1)
  AssertEqualInt(Same(7) % -3, 1)
EndFunction

Function TestDivisionByZeroLogsAndGoesOn()
  ExpectError("Cannot divide by zero")
  Int quotient = 1 / Same(0)
  Int remainder = 1 % Same(0)
  Float ratio = 1.0 / Same(0)
  Debug.Trace("went on")
  AssertLogged("went on")
EndFunction

Function TestFloatsHave32Bits()
  Float large = Same(16777216)
  AssertEqualString(large + 1.0, "16777216.000000")
  AssertEqualString(Same(1) / 3.0 * 1000000.0, "333333.343750")
EndFunction

Function TestCasts()
  AssertEqualInt((Same(-19) / 10.0) as Int, -1)
  AssertEqualInt((Same(2000000000) * 2.0) as Int, -2147483648)
  AssertEqualInt(("" + Same(12) + " apples") as Int, 12)
  AssertEqualInt(("apples " + Same(12)) as Int, 0)
  AssertEqualFloat((Same(2) + ".5kg") as Float, 2.5)
  AssertEqualString(Same(3) / 2.0, "1.500000")
  AssertEqualString(Same(3) == 3, "True")
  AssertEqualInt((Same(3) == 3) as Int, 1)
EndFunction
