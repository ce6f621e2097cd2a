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

Function TestAStubReplacesPapyrusThatHasAlreadyRunInEveryState()
  Larder pantry = NewScripted("Larder") as Larder
  AssertEqualInt(pantry.TakeTwice(), 3)
  StubInt("Larder.Take", 7)
  AssertEqualInt(pantry.TakeTwice(), 14)
  pantry.GotoState("Locked")
  SaveAndReload()
  AssertEqualInt(pantry.Take(1), 7)
  AssertEqualInt(pantry.Loaves, 2)
EndFunction

Function TestAStubOfPapyrusEndsWithItsTest()
  AssertEqualInt((NewScripted("Larder") as Larder).Take(1), 1)
  AssertEqualInt(CallCount("Larder.Take"), 1)
EndFunction

Function TestCallsOfPapyrusAreCountedAndRecorded()
  Larder pantry = NewScripted("Larder") as Larder
  pantry.TakeTwice()
  pantry.GotoState("Locked")
  pantry.Take(9)
  AssertEqualInt(CallCount("Larder.OnInit"), 1)
  AssertEqualInt(CallCount("Larder.Take"), 3)
  AssertEqualString(CallArgument("Larder.Take", call = 1), "2")
  AssertEqualString(CallArgument("Larder.Take"), "9")
  AssertEqualForm(CallTarget("Larder." + "TakeTwice"), pantry)
  ForgetCalls()
  pantry.Take(4)
  AssertEqualInt(CallCount("Larder.Take"), 1)
  AssertEqualString(CallArgument("Larder.Take", call = 0), "4")
EndFunction

Function TestAWholeScriptIsStubbed()
  StubInt("Larder.Take", 7)
  StubScript("Larder")
  Larder pantry = NewScripted("Larder") as Larder
  AssertEqualInt(Larder.Version(), 0)
  AssertEqualInt(pantry.TakeTwice(), 0)
  AssertEqualInt(pantry.Take(1), 7, "its own stub")
  AssertEqualInt(pantry.Loaves + pantry.Shelves, 5, "properties work, and OnInit did nothing")
  pantry.GotoState("Locked")
  AssertEqualString(pantry.GetState(), "Locked")
EndFunction
