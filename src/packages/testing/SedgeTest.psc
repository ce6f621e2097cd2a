Scriptname SedgeTest extends Quest Hidden
{Extend this to write tests. Each function whose name starts with Test runs in a fresh world, after BeforeGame and
SetUp and before TearDown, if the script has those.}

Function Assert(Bool condition, String message = "") Native
{Ends the test as failed unless the condition holds.}

Function AssertEqualInt(Int actual, Int expected, String message = "") Native
Function AssertEqualFloat(Float actual, Float expected, Float tolerance = 0.0001, String message = "") Native
Function AssertEqualBool(Bool actual, Bool expected, String message = "") Native
Function AssertEqualString(String actual, String expected, String message = "") Native
{Ignores letter case, as the game does.}

Function AssertEqualForm(Form actual, Form expected, String message = "") Native
Function AssertContains(String text, String part, String message = "") Native
Function AssertLogged(String part) Native
{Fails unless some line of the Papyrus log so far has this text.}

Function FailTest(String message) Native
Function ExpectError(String part) Native
{Allows the runtime errors that have this text, and fails the test if there is none by its end.}

Actor Function NewActor(String name = "") Native
{A unique adult NPC beside the player.}

Actor Function NewChild(String name = "") Native
Form Function NewForm(String className, String editorId = "") Native
{A form of an engine class, such as "Faction" or "GlobalVariable".}

ObjectReference Function NewReference(Form base = None) Native
{A reference beside the player. It has the scripts that the plugin gives its base.}

ReferenceAlias Function NewAlias(Quest owner, String name = "", String script = "") Native
Form Function FindForm(String editorId) Native
{A form of the mod's plugins. The test fails if there is none.}

Form Function NewScripted(String script, Bool runOnInit = True) Native
{A new form of the class that the script extends, with the script on it. A quest is running.}

Function AttachScript(Form target, String script, Bool runOnInit = True) Native
Function RunOnInit(Form target) Native
{For scripts that were attached without it, once their properties are set.}

Function PushForm(Form value) Native
{Adds an argument for the next RaiseEvent.}

Function PushInt(Int value) Native
Function PushFloat(Float value) Native
Function PushBool(Bool value) Native
Function PushString(String value) Native
Function RaiseEvent(Form target, String eventName) Native
{Sends an event as the engine would, with the pushed arguments and defaults for the rest. It does not wait: see Settle.}

Function Settle() Native
{Waits until every other script has ended or waits for a timer.}

Function PassTime(Float seconds)
  {Lets time pass, which costs none, and then settles.}
  SedgeSleep(seconds, False)
  Settle()
EndFunction

Function PassGameTime(Float hours)
  SedgeSleep(hours, True)
  Settle()
EndFunction

Function AllowLongRun(Int times = 10) Native
{Gives a test that is merely long this many times the work after which it is taken for an endless loop.}

Function StartThread(String functionName) Native
{Runs a function of this test on a stack of its own, to race with the others.}

Function JoinThreads() Native
{Waits until the functions that StartThread began have ended.}

Function SaveAndReload()
  {Saves the game with every stack in it, this one too, and goes on in a new world that is loaded from the save.}
  SedgeReload()
  Settle()
EndFunction

Function StartFromSave(String path) Native
{In BeforeGame: begins from a save in the mod's folder, in place of a new game.}

Function StubScript(String script) Native
{Makes every function and event that the script declares do nothing and return its type's default.}

Function StubNative(String functionName) Native
{Makes a function of the engine or of a script, named as "Actor.IsSneaking", do nothing and return its type's default.
This and the next three also take the name of a condition function, such as "IsFleeing".}

Function StubInt(String functionName, Int result) Native
Function StubFloat(String functionName, Float result) Native
Function StubBool(String functionName, Bool result) Native
Function StubString(String functionName, String result) Native
Function StubForm(String functionName, Form result) Native

Int Function CallCount(String functionName) Native
{How often a function has been called in this test.}

String Function CallArgument(String functionName, Int argument = 0, Int call = -1) Native
{An argument of one of those calls, as text. Both count from 0, and call -1 is the latest.}

Form Function CallFormArgument(String functionName, Int argument = 0, Int call = -1) Native
Form Function CallTarget(String functionName, Int call = -1) Native
{The object that the call was made on.}

Function ForgetCalls() Native

Int Function InstructionCount() Native
{The instructions that all scripts have run since the world began or was loaded.}

Int Function DelayedCallCount() Native
{Likewise, the calls to the engine that waited for the next frame.}

Function SedgeSleep(Float amount, Bool isGameHours) Native
Function SedgeReload() Native
