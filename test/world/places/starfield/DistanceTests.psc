Scriptname DistanceTests extends SedgeTest

String heard

Event OnDistanceGreaterThan(ObjectReference one, ObjectReference other, Float distance, Int id)
  heard += "far " + id + ";"
EndEvent

Event OnDistanceLessThan(ObjectReference one, ObjectReference other, Float distance, Int id)
  heard += "near " + id + ";"
EndEvent

Function TestOnePairHasARegistrationForEachId()
  Actor ana = NewActor()
  RegisterForDistanceGreaterThanEvent(ana, Game.GetPlayer(), 200, 1)
  RegisterForDistanceGreaterThanEvent(ana, Game.GetPlayer(), 300, 2)
  RegisterForDistanceGreaterThanEvent(ana, Game.GetPlayer(), 400, 3)
  RegisterForDistanceLessThanEvent(ana, Game.GetPlayer(), 50, 4)
  UnregisterForDistanceEvents(ana, Game.GetPlayer(), 2)
  ana.SetPosition(0, 500, 0)
  ana.SetPosition(0, 10, 0)
  Settle()
  AssertEqualString(heard, "far 1;far 3;near 4;")
EndFunction

Function TestUnregisteringWithNoIdEndsThemAll()
  Actor ana = NewActor()
  RegisterForDistanceGreaterThanEvent(ana, Game.GetPlayer(), 200, 1)
  UnregisterForDistanceEvents(ana, Game.GetPlayer())
  ana.SetPosition(0, 500, 0)
  Settle()
  AssertEqualString(heard, "")
EndFunction
