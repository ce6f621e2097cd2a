Scriptname PlaceTests extends SedgeTest

Actor ana
String heard

Function SetUp()
  ana = NewActor("Ana")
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

Function TestALinkBetweenLocationsIsBrokenFromEitherEnd()
  Location farm = SedgeWorld.NewLocation()
  Location mill = SedgeWorld.NewLocation()
  Keyword route = NewForm("Keyword") as Keyword
  farm.AddLinkedLocation(mill, route)
  Assert(farm.IsLinkedLocation(mill, route) && !farm.IsLinkedLocation(mill, NewForm("Keyword") as Keyword))
  mill.RemoveLinkedLocation(farm, route)
  Assert(!farm.IsLinkedLocation(mill, route))
EndFunction

Event OnGainLOS(ObjectReference viewer, ObjectReference target)
  heard += "seen;"
EndEvent

Event OnLostLOS(ObjectReference viewer, ObjectReference target)
  heard += "lost;"
EndEvent

Function TestDetectionIsReportedOnceAndOnlyOfActors()
  Actor player = Game.GetPlayer()
  Assert(ana.HasDetectionLOS(player))
  RegisterForDetectionLOSGain(ana, player)
  RegisterForDetectionLOSLost(ana, player)
  SedgeWorld.SetLineOfSight(ana, player, False)
  SedgeWorld.SetLineOfSight(ana, player, True)
  AssertEqualString(heard, "seen;lost;")
  ExpectError("Only the player")
  RegisterForDetectionLOSGain(ana, NewReference())
EndFunction

Function TestDirectSightIsBetweenAnyTwoReferences()
  ObjectReference turret = NewReference()
  ObjectReference crate = NewReference()
  Assert(turret.HasDirectLOS(crate))
  RegisterForDirectLOSLost(turret, crate)
  SedgeWorld.SetLineOfSight(turret, crate, False)
  RegisterForDirectLOSGain(turret, crate)
  SedgeWorld.SetLineOfSight(turret, crate, True)
  RegisterForDirectLOSLost(turret, crate)
  UnregisterForLOS(turret, crate)
  SedgeWorld.SetLineOfSight(turret, crate, False)
  AssertEqualString(heard, "lost;seen;")
EndFunction

Event OnPlayerTeleport()
  heard += "teleport;"
EndEvent

Function TestMovingThePlayerIsATeleportEvenWithinACell()
  RegisterForPlayerTeleport()
  Game.GetPlayer().MoveTo(ana)
  SedgeWorld.MoveToCell(Game.GetPlayer(), SedgeWorld.NewInterior())
  UnregisterForPlayerTeleport()
  Game.GetPlayer().MoveTo(ana)
  Settle()
  AssertEqualString(heard, "teleport;teleport;")
EndFunction

Function TestWaitingFor3DGivesUpOnWhatCannotLoad()
  Assert(ana.WaitFor3DLoad() && ana.GetParentCell().IsLoaded())
  SedgeWorld.MoveToCell(ana, SedgeWorld.NewInterior())
  Assert(!ana.WaitFor3DLoad() && !ana.GetParentCell().IsLoaded())
EndFunction

Function TestFindingAllTakesATypeOrAKeywordWithinTheRadius()
  Form lamp = NewForm("Static")
  Keyword lit = NewForm("Keyword") as Keyword
  ObjectReference near = NewReference(lamp)
  near.AddKeyword(lit)
  NewReference(lamp).SetPosition(0, 300, 0)
  Assert(ana.FindAllReferencesOfType(lamp, 200).Length == 2 && ana.FindAllReferencesOfType(lamp, 199).Length == 1)
  ObjectReference[] found = ana.FindAllReferencesWithKeyword(lit, 500)
  Assert(found.Length == 1 && found[0] == near)
EndFunction

Function TestACarriedReferenceKnowsItsContainer()
  ObjectReference coin = NewReference(NewForm("MiscObject"))
  AssertEqualForm(coin.GetContainer(), None)
  ana.AddItem(coin)
  AssertEqualForm(coin.GetContainer(), ana)
EndFunction
