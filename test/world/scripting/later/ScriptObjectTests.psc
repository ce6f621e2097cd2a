Scriptname ScriptObjectTests extends SedgeTest

Bell chime
Var[] five
String heard
Int otherStack

Function SetUp()
  chime = NewScripted("Bell") as Bell
  five = new Var[1]
  five[0] = 5
EndFunction

Event Bell.Rung(Bell sender, Var[] given)
  heard += "rung" + given[0] + " "
  otherStack = Utility.GetCurrentStackID()
EndEvent

Event Quest.OnStageSet(Quest sender, Int stage, Int item)
  heard += "stage "
EndEvent

Function Listen()
  RegisterForCustomEvent(chime, "Rung")
  Assert(RegisterForRemoteEvent(chime, "OnStageSet"))
EndFunction

Function Provoke(String events)
  heard = ""
  chime.Ring(2)
  chime.SetStage(chime.GetStage() + 1)
  Settle()
  AssertEqualString(heard, events)
EndFunction

Function TestEachWayToStopListening()
  Listen()
  Provoke("rung2 stage ")
  Assert(otherStack != Utility.GetCurrentStackID())
  UnregisterForCustomEvent(chime, "Rung")
  UnregisterForRemoteEvent(chime, "OnStageSet")
  Provoke("")
  Listen()
  UnregisterForAllCustomEvents()
  Provoke("stage ")
  Listen()
  UnregisterForAllRemoteEvents()
  Provoke("rung2 ")
  Listen()
  UnregisterForAllEvents()
  Provoke("")
EndFunction

Function TestCallsByName()
  ScriptObject found = (chime as Form).CastAs("Bell")
  Assert(found == chime && !CastAs("Bell") && found.IsBoundGameObjectAvailable())
  AssertEqualInt(found.CallFunction("Tune", five) as Int, 8)
  found.SetPropertyValue("Tone", 1)
  AssertEqualInt(found.GetPropertyValue("Tone") as Int, 1)
  AssertEqualInt(Utility.CallGlobalFunction("Bell", "Twice", five) as Int, 10)
EndFunction

Function TestCallsByNameThatDoNotWait()
  chime.SetPropertyValueNoWait("Tone", 10)
  chime.CallFunctionNoWait("Tune", five)
  Utility.CallGlobalFunctionNoWait("Bell", "Twice", five)
  Settle()
  AssertEqualInt(chime.Tone, 15)
  AssertLogged("twice 5")
EndFunction

Function TestTraces()
  GlobalVariable verbose = NewForm("GlobalVariable") as GlobalVariable
  verbose.SetValue(1)
  Debug.TraceConditionalGlobal("verbose", verbose)
  Debug.TraceSelf(chime, "Ring", "loud")
  Debug.TraceFunction("inside")
  Game.Warning("careful")
  Game.Error("broken")
  AssertLogged("verbose")
  AssertLogged(chime + "-->Ring(): loud")
  AssertLogged("inside")
  AssertLogged("warning: careful")
  AssertLogged("error: broken\nstack:")
EndFunction

Function TestMinAndMax()
  Assert(Math.Min(2, 3) == 2 && Math.Max(2, 3) == 3)
EndFunction
