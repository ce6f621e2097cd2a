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

Function TestLinkedLocations()
  Location farm = SedgeWorld.NewLocation()
  Location mill = SedgeWorld.NewLocation()
  Keyword route = NewForm("Keyword") as Keyword
  farm.AddLinkedLocation(mill, route)
  farm.ModifyKeywordData(route, 2)
  SaveAndReload()
  AssertEqualForm(mill.GetAllLinkedLocations(route)[0], farm)
  AssertEqualFloat(farm.GetKeywordData(route), 2)
EndFunction
