Scriptname Threads extends SedgeTest

Worker subject

Function SetUp()
  StubBool("Form.HasKeyword", False)
  subject = NewScripted("Worker") as Worker
EndFunction

String Function AfterTwo(String eventName)
  RaiseEvent(subject, eventName)
  RaiseEvent(subject, eventName)
  Settle()
  Return subject.History
EndFunction

Function TestANativeOnSelfKeepsTheLock()
  AssertEqualString(AfterTwo("OnOwnNative"), "( ) ( ) ")
EndFunction

Function TestACallOutLetsOthersIn()
  AssertEqualString(AfterTwo("OnOtherObject"), "( ( ) ) ")
EndFunction

Function TestRunningOutOfBudgetKeepsTheLock()
  Float began = Utility.GetCurrentRealTime()
  AssertEqualString(AfterTwo("OnLongLoop"), "( ) ( ) ")
  Assert(Utility.GetCurrentRealTime() - began > 0.1, "a long loop takes several frames")
EndFunction

Function TestAWaitingEventRunsInTheStateThatItFinds()
  AssertEqualString(AfterTwo("OnKnock"), "first busy ")
EndFunction

Worker slow

Function StartSlow()
  RunOnInit(slow)
EndFunction

Function TestCallsWaitForOnInit()
  slow = NewScripted("Worker", runOnInit = False) as Worker
  slow.SecondsToInit = 30.0
  StartThread("StartSlow")
  Utility.Wait(1.0)
  Assert(slow.IsReady)
  Assert(Utility.GetCurrentRealTime() >= 30.0)
EndFunction

Function TestADayOfWaitingIsVirtual()
  Float began = Utility.GetCurrentGameTime()
  Utility.Wait(86400.0)
  AssertEqualFloat(Utility.GetCurrentGameTime() - began, 20.0, 0.001)
  Utility.WaitGameTime(12.0)
  AssertEqualFloat(Utility.GetCurrentGameTime() - began, 20.5, 0.001)
EndFunction

Function TestRegisteringAgainReplaces()
  subject.RegisterForSingleUpdate(1.0)
  subject.RegisterForSingleUpdate(5.0)
  PassTime(4.0)
  AssertEqualString(subject.History, "")
  PassTime(60.0)
  AssertEqualString(subject.History, "update ")
EndFunction

Function TestUpdatesRepeatUntilTheQuestStops()
  subject.RegisterForUpdate(2.0)
  subject.RegisterForSingleUpdateGameTime(1.0)
  PassTime(5.0)
  AssertEqualString(subject.History, "update update ")
  subject.Stop()
  PassGameTime(2.0)
  AssertEqualString(subject.History, "update update ")
EndFunction

Function TestGameTimeUpdates()
  subject.RegisterForUpdateGameTime(1.0)
  PassGameTime(2.5)
  AssertEqualString(subject.History, "hour hour ")
EndFunction

Function TestModEvents()
  subject.RegisterForModEvent("News", "OnNews")
  SendModEvent("NEWS", "dragon", 2.0)
  Settle()
  AssertEqualString(subject.History, "NEWS dragon 2.000000 True")
  subject.History = ""
  subject.UnregisterForModEvent("news")
  SendModEvent("News")
  Settle()
  AssertEqualString(subject.History, "")
EndFunction

Function TestModEventsWithPushedArguments()
  subject.RegisterForModEvent("Parcel", "OnParcel")
  Int handle = ModEvent.Create("Parcel")
  ModEvent.PushInt(handle, 3)
  ModEvent.PushFloat(handle, 2.0)
  ModEvent.PushForm(handle, subject)
  Assert(ModEvent.Send(handle))
  ExpectError("Incorrect number of arguments passed. Expected 3, got 4.")
  SendModEvent("Parcel")
  Settle()
  AssertEqualString(subject.History, "3 2.000000 True")
EndFunction

Function TestASaveKeepsWaitsRegistrationsAndSharing()
  Int[] first = new Int[2]
  Int[] second = first
  subject.RegisterForSingleUpdate(10.0)
  subject.RegisterForModEvent("News", "OnNews")
  RaiseEvent(subject, "OnOwnNative")
  RaiseEvent(subject, "OnOwnNative")
  SaveAndReload()
  second[1] = 4
  AssertEqualInt(first[1], 4)
  PassTime(11.0)
  SendModEvent("News", "still", 1.0)
  Settle()
  AssertEqualString(subject.History, "( ) ( ) update News still 1.000000 True")
EndFunction
