Scriptname DebugTests extends SedgeTest

Function TestTraces()
  Debug.Trace("plain")
  Debug.Trace("odd", 1)
  Debug.TraceConditional("shown", True)
  Debug.TraceAndBox("boxed")
  Debug.TraceStack("deep")
  AssertLogged("plain")
  AssertLogged("warning: odd")
  AssertLogged("shown")
  AssertLogged("boxed")
  AssertLogged("deep\nstack:")
  AssertEqualString(SedgePlayer.Notification(), "boxed")
EndFunction

Function TestAUserLogMustBeOpen()
  Assert(!Debug.TraceUser("Camp", "early") && Debug.OpenUserLog("Camp") && !Debug.OpenUserLog("CAMP"))
  Assert(Debug.TraceUser("Camp", "lit"))
  AssertLogged("[Camp] lit")
  Debug.CloseUserLog("Camp")
  Assert(!Debug.TraceUser("Camp", "late"))
EndFunction
