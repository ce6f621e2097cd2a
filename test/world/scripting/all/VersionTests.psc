Scriptname VersionTests extends SedgeTest

Function TestTheGameHasAVersion()
  AssertContains(Debug.GetVersionNumber(), "1.")
EndFunction
