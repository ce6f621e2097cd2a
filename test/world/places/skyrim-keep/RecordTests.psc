Scriptname RecordTests extends SedgeTest

Actor player
Actor ana
ObjectReference gate

Function SetUp()
  player = Game.GetPlayer()
  ana = FindForm("AnaRef") as Actor
  gate = FindForm("GateRef") as ObjectReference
EndFunction

Function TestAReferenceStandsWhereItsRecordPutsIt()
  AssertEqualForm((FindForm("BoRef") as Actor).GetWorldSpace(), FindForm("Isle"))
  Assert(ana.IsInInterior() && ana.IsInLocation(FindForm("Hold") as Location))
  Assert(ana.GetDistance(gate) == 20 && gate.GetScale() == 2)
  AssertEqualFloat(gate.GetAngleZ(), 90)
EndFunction

Function TestAPluginsWeatherIsFoundByItsClassification()
  AssertEqualForm(Weather.FindWeather(2), FindForm("Drizzle"))
EndFunction

Function TestWhatIsPlacedIsFoundOnlyOnceThePlayerComes()
  Assert(!Game.FindClosestReferenceOfTypeFromRef(FindForm("Chest"), gate, 50))
  player.MoveTo(gate)
  AssertEqualForm(Game.FindClosestReferenceOfTypeFromRef(FindForm("Chest"), gate, 50), FindForm("ChestRef"))
EndFunction

Function TestAReferenceBelongsToItsEditorLocationWhereverItGoes()
  Location keep = FindForm("Keep") as Location
  LocationRefType boss = FindForm("Boss") as LocationRefType
  ana.MoveTo(player)
  Assert(ana.GetEditorLocation() == keep && !ana.IsInLocation(keep))
  Assert(ana.HasRefType(boss) && keep.HasRefType(boss) && !gate.HasRefType(boss))
  ana.MoveToMyEditorLocation()
  Assert(ana.IsInLocation(keep) && ana.X == 10)
EndFunction
