Scriptname PlaceTests extends SedgeTest

Function TestACellListsItsReferencesByTheTypeOfTheirBase()
  Actor ana = NewActor()
  Cell here = ana.GetParentCell()
  NewReference()
  AssertEqualInt(here.GetNumRefs(), 3)
  AssertEqualInt(here.GetNumRefs(43), 2)
  AssertEqualForm(here.GetNthRef(1, 43), ana)
  AssertEqualInt(here.GetNumRefs(62), 0, "62 is the type of an actor itself")
  AssertEqualForm(here.GetNthRef(-1), None)
  SedgeWorld.MoveToCell(ana, SedgeWorld.NewInterior())
  AssertEqualInt(here.GetNumRefs(43), 1)
EndFunction

Function TestAnActorIsPutAtTheFurnitureThatItWouldUse()
  Actor ana = NewActor()
  ObjectReference bench = NewReference(NewForm("Furniture"))
  bench.SetPosition(500, 0, 0)
  ana.MoveToInteractionLocation(bench)
  AssertEqualFloat(ana.GetDistance(bench), 0)
EndFunction
