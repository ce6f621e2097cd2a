Scriptname VersionTests extends SedgeTest

Function TestVersions()
  AssertEqualInt(SKSE.GetVersionRelease(), SKSE.GetScriptVersionRelease())
  AssertEqualInt(SKSE.GetVersion(), 2)
  AssertEqualInt(SKSE.GetPluginVersion("constructor"), -1)
EndFunction

Function TestTheRestOfTheVersion()
  Assert(SKSE.GetVersionMinor() == 2 && SKSE.GetVersionBeta() == 6)
EndFunction
