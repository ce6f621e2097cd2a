Scriptname PlaceTests extends SedgeTest

Actor ana
String heard

Function SetUp()
  ana = NewActor("Ana")
EndFunction

Event OnDistanceGreaterThan(ObjectReference one, ObjectReference other, Float distance)
  heard += "far " + (distance as Int) + ";"
EndEvent

Function TestADistanceRegistration()
  RegisterForDistanceGreaterThanEvent(ana, Game.GetPlayer(), 500)
  SaveAndReload()
  ana.SetPosition(0, 400, 0)
  ana.SetPosition(0, 600, 0)
  ana.SetPosition(0, 700, 0)
  Settle()
  AssertEqualString(heard, "far 600;")
EndFunction

Function TestALocationRemembersThatItWasOnceCleared()
  Location mill = SedgeWorld.NewLocation()
  mill.SetCleared()
  mill.SetCleared(False)
  Assert(mill.HasEverBeenCleared() && !mill.IsCleared())
EndFunction

Function TestARefTypeCountsInTheLocationThatItWasGivenForAndItsParents()
  Location county = SedgeWorld.NewLocation()
  Location mill = SedgeWorld.NewLocation()
  LocationRefType boss = NewForm("LocationRefType") as LocationRefType
  mill.SetParent(county)
  ana.SetLocRefType(mill, boss)
  Assert(ana.HasLocRefType(boss) && ana.GetLocRefTypes()[0] == boss)
  Assert(county.GetRefTypeAliveCount(boss) == 1 && county.GetRefTypeDeadCount(boss) == 0)
  ana.Kill()
  Assert(mill.GetRefTypeAliveCount(boss) == 0 && mill.GetRefTypeDeadCount(boss) == 1)
EndFunction

Event OnDistanceLessThan(ObjectReference one, ObjectReference other, Float distance)
  heard += "near " + (distance as Int) + ";"
EndEvent

Function TestRegisteringThePairSwappedReplacesTheDistance()
  RegisterForDistanceLessThanEvent(ana, Game.GetPlayer(), 50)
  RegisterForDistanceLessThanEvent(Game.GetPlayer(), ana, 20)
  ana.SetPosition(0, 30, 0)
  ana.SetPosition(0, 10, 0)
  Settle()
  AssertEqualString(heard, "near 10;")
EndFunction

Event OnGainLOS(ObjectReference viewer, ObjectReference target)
  heard += "seen;"
EndEvent

Event OnLostLOS(ObjectReference viewer, ObjectReference target)
  heard += "lost;"
EndEvent

Event OnPlayerTeleport()
  heard += "teleport;"
EndEvent

Function TestUnregisteringEndsBothKindsOfDistanceEvent()
  RegisterForDistanceLessThanEvent(ana, Game.GetPlayer(), 50)
  RegisterForDistanceGreaterThanEvent(ana, Game.GetPlayer(), 500)
  UnregisterForDistanceEvents(Game.GetPlayer(), ana)
  ana.SetPosition(0, 10, 0)
  ana.SetPosition(0, 600, 0)
  Settle()
  AssertEqualString(heard, "")
EndFunction
