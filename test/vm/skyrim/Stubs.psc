Scriptname Stubs extends SedgeTest

Function TestAStubReplacesANativeAndOutlastsAReload()
  Actor standIn = NewActor()
  StubForm("Game.GetPlayer", standIn)
  StubInt("Utility.RandomInt", 42)
  SaveAndReload()
  AssertEqualForm(Game.GetPlayer(), standIn)
  AssertEqualInt(Utility.RandomInt(0, 5), 42)
EndFunction

Function TestAStubSuppliesWhatIsNotSimulated()
  StubFloat("Utility.GetAverageFrameRate", 30.0)
  AssertEqualFloat(Utility.GetAverageFrameRate(), 30.0)
EndFunction

Function TestCallsAreRecorded()
  Debug.Notification("one")
  Debug.Notification("two")
  AssertEqualInt(CallCount("Debug.Notification"), 2)
  AssertEqualString(CallArgument("Debug.Notification"), "two")
  AssertEqualString(CallArgument("Debug.Notification", call = 0), "one")
  Actor dancer = NewActor()
  Debug.SendAnimationEvent(dancer, "Dance")
  dancer.GetFormID()
  SaveAndReload()
  AssertEqualForm(CallFormArgument("Debug.SendAnimationEvent"), dancer)
  AssertEqualForm(CallTarget("Actor.GetFormID"), dancer)
  ForgetCalls()
  AssertEqualInt(CallCount("Debug.Notification"), 0)
EndFunction

Function TestInstructionsAndDelayedCallsAreCounted()
  Int delayed = DelayedCallCount()
  Game.GetPlayer()
  Math.Abs(1.0)
  AssertEqualInt(DelayedCallCount() - delayed, 1)
  Int before = InstructionCount()
  Int turns
  While turns < 1000
    turns += 1
  EndWhile
  AssertEqualInt((InstructionCount() - before + 500) / 1000, 5, "a turn of the loop has five instructions")
EndFunction
