Scriptname F4seTests extends SedgeTest

Function TestAVarHoldsAnArrayOfVars()
  Var[] given = new Var[2]
  given[0] = 2.0
  given[1] = "two"
  Var[] back = Utility.VarToVarArray(Utility.VarArrayToVar(given))
  Assert(back[0] is Float)
  AssertEqualString(back[1] as String, "two")
  AssertEqualInt(Utility.VarToVarArray(3).Length, 0)
EndFunction

Function TestVersionsAgree()
  AssertEqualInt(F4SE.GetVersionRelease(), F4SE.GetScriptVersionRelease())
  AssertEqualInt(F4SE.GetVersionMinor(), 7)
EndFunction

Function TestTheRestOfTheVersionAndExp()
  Assert(F4SE.GetVersion() == 0 && F4SE.GetVersionBeta() == 3 && F4SE.GetPluginVersion("other") == -1)
  AssertEqualFloat(Math.Exp(1), 2.71828)
EndFunction
