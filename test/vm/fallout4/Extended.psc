Scriptname Extended extends SedgeTest

Import Beacon

String heard

Event Beacon.Flash(Beacon sender, Var[] contents)
  heard += sender.Height + " " + (contents[0] is Float) + " " + contents[0]
EndEvent

Event Quest.OnStageSet(Quest sender, Int stage, Int item)
  heard += "stage " + stage
EndEvent

Event OnTimer(Int id)
  heard += "timer"
EndEvent

Function TestStructsAreSharedAndHaveDefaults()
  Signal first = new Signal
  Signal second = first
  second.colour = "red"
  SaveAndReload()
  second.range = 1.5
  AssertEqualString(first, "[strength = 3, colour = \"red\", range = 1.500000]")
  Assert(first != new Signal)
  Signal nothing
  ExpectError("of a None struct")
  AssertEqualInt(nothing.strength, 0)
EndFunction

Function TestInsertingAtTheEndAppends()
  Int[] numbers = new Int[0]
  numbers.Insert(1, 0)
  numbers.Insert(2, 1)
  ExpectError("Array index 3 is out of range (0-1)")
  numbers.Insert(3, 3)
  AssertEqualString(numbers, "[1, 2]")
EndFunction

Function TestRemovingPastTheEndIsAnError()
  Int[] numbers = new Int[2]
  ExpectError("Array index 2 is out of range (0-1)")
  numbers.Remove(2)
  AssertEqualInt(numbers.Length, 2)
EndFunction

Function TestAddingMayFillAnArrayToItsLimit()
  Int[] numbers = new Int[1]
  numbers.Add(1, 127)
  AssertEqualInt(numbers.Length, 128)
EndFunction

Function TestAnArrayEqualsOnlyItself()
  Int[] pair = new Int[2]
  Int[] same = pair
  Assert(pair == same && pair != new Int[2])
EndFunction

Function TestArraysGrowAndShrink()
  Int[] numbers = new Int[0]
  numbers.Add(1, 3)
  numbers.Insert(2, 1)
  numbers.Add(9)
  numbers.Remove(2, 2)
  AssertEqualString(numbers, "[1, 2, 9]")
  numbers.RemoveLast()
  AssertEqualInt(numbers.Length, 2)
  ExpectError("Array size of 129 is too large, must be 128 or smaller")
  numbers.Add(0, 127)
  numbers.Clear()
  Assert(!numbers)
EndFunction

Function TestFindStruct()
  Signal[] signals = new Signal[3]
  signals[1] = new Signal
  signals[2] = new Signal
  signals[2].colour = "Red"
  AssertEqualInt(signals.FindStruct("colour", "RED"), 2)
  AssertEqualInt(signals.FindStruct("strength", 3), 1)
  AssertEqualInt(signals.RFindStruct("strength", 3), 2)
  AssertEqualInt(signals.FindStruct("range", 1.0), -1)
EndFunction

Function TestAnArrayCastCopies()
  Int[] numbers = new Int[2]
  Float[] floats = numbers as Float[]
  numbers[0] = 1
  AssertEqualString(floats, "[0.000000, 0.000000]")
EndFunction

Function TestAVarKeepsItsType()
  Var content = 2.0
  SaveAndReload()
  Assert(content is Float && !(content is Int))
  AssertEqualString(content as String, "2.000000")
  AssertEqualInt(content as Int, 2)
  content = 2
  Assert(content is Int && !(content is Float))
  content = Game.GetPlayer()
  Assert(content is Form && content is Actor && !(content is Quest))
  Assert(!(content as Quest))
  content = None
  Assert(!(content is Form))
EndFunction

Function TestStateEventsAreToldTheOtherState()
  Beacon tower = NewScripted("Beacon") as Beacon
  tower.GotoState("Dark")
  tower.GotoState("Lit")
  AssertEqualString(tower.History, "to Dark to Lit from Dark.")
EndFunction

Function TestTimersBelongToOneScriptAndId()
  AttachScript(self, "Beacon")
  Beacon tower = CastAs("Beacon") as Beacon
  tower.StartTimer(1.0, 1)
  tower.StartTimer(2.0, 2)
  tower.StartTimer(3.0, 1)
  tower.StartTimer(1.0, 4)
  tower.CancelTimer(4)
  SaveAndReload()
  PassTime(10.0)
  AssertEqualString(tower.History, "2 1 ")
  AssertEqualString(heard, "")
EndFunction

Function TestCustomEventsReachWhoRegistered()
  Beacon tower = NewScripted("Beacon") as Beacon
  Beacon other = NewScripted("Beacon") as Beacon
  RegisterForCustomEvent(tower, "Flash")
  SaveAndReload()
  other.Send(1)
  tower.Send(5.0)
  Settle()
  UnregisterForCustomEvent(tower, "Flash")
  tower.Send(6.0)
  Settle()
  AssertEqualString(heard, "2.000000 True 5.000000")
EndFunction

Function TestRemoteEvents()
  Quest errand = NewForm("Quest") as Quest
  Assert(RegisterForRemoteEvent(errand, "OnStageSet"))
  errand.SetStage(10)
  Settle()
  UnregisterForAllRemoteEvents()
  errand.SetStage(20)
  Settle()
  AssertEqualString(heard, "stage 10")
EndFunction

Function TestCallsByName()
  ScriptObject tower = NewScripted("Beacon")
  tower.SetPropertyValue("height", 3.0)
  Var[] given = new Var[1]
  given[0] = 2.0
  AssertEqualString(tower.CallFunction("Scaled", given) as String, "6.000000")
  Assert(tower.GetPropertyValue("Height") is Float)
  given[0] = 21
  AssertEqualInt(Utility.CallGlobalFunction("Beacon", "Twice", given) as Int, 42)
  ExpectError("Method Absent not found on Beacon")
  tower.CallFunction("Absent", given)
EndFunction

Function Descend()
  Descend()
EndFunction

Function TestEndlessRecursionIsLoggedAndAbandoned()
  ExpectError("Stack too deep (infinite recursion likely)")
  Descend()
EndFunction
