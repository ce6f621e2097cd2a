Scriptname VersionTests extends SedgeTest

Function TestVersions()
  AssertEqualInt(SKSE.GetVersionRelease(), SKSE.GetScriptVersionRelease())
  AssertEqualInt(SKSE.GetVersion(), 2)
  AssertEqualInt(SKSE.GetPluginVersion("constructor"), -1)
EndFunction
