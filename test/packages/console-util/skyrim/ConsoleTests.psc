Scriptname ConsoleTests extends SedgeTest

Function TestACommandIsOnlyRecorded()
  Actor guard = NewActor()
  ConsoleUtil.SetSelectedReference(guard)
  ConsoleUtil.ExecuteCommand("kill")
  AssertEqualForm(ConsoleUtil.GetSelectedReference(), guard)
  AssertEqualString(CallArgument("ConsoleUtil.ExecuteCommand"), "kill")
  AssertLogged("\"kill\" is recorded, and not run")
  Assert(!guard.IsDead())
EndFunction
