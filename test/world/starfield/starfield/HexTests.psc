Scriptname HexTests extends SedgeTest

Function TestANumberIsShownAsAFormId()
  AssertEqualString(Utility.IntToHex(20) + " " + Utility.IntToHex(-1), "00000014 FFFFFFFF")
EndFunction
