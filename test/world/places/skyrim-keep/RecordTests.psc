Scriptname RecordTests extends SedgeTest

Actor player
Actor ana
ObjectReference gate

Function SetUp()
  player = Game.GetPlayer()
  ana = FindForm("AnaRef") as Actor
  gate = FindForm("GateRef") as ObjectReference
EndFunction

Function TestPlacesAreAsTheirRecordsSay()
  Location keep = FindForm("Keep") as Location
  AssertEqualForm((FindForm("BoRef") as Actor).GetWorldSpace(), FindForm("Isle"))
  Assert(ana.IsInInterior() && ana.IsInLocation(keep) && gate.IsOffLimits())
  AssertEqualFloat(ana.GetDistance(gate), 20)
  AssertEqualFloat(gate.GetWidth(), 50)
  AssertEqualInt(keep.GetRefTypeAliveCount(FindForm("Boss") as LocationRefType), 1)
EndFunction

Function TestWhatIsPlacedIsFoundOnceThePlayerComes()
  player.MoveTo(gate)
  ObjectReference chest = Game.FindClosestReferenceOfTypeFromRef(FindForm("Chest"), player, 50)
  AssertEqualInt(chest.GetItemCount(FindForm("Bow")), 6)
  AssertEqualInt(chest.GetItemCount(FindForm("Mail")), 0)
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
