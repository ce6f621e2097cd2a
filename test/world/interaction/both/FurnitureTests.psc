Scriptname FurnitureTests extends WorldTest

Function TestSittingAndSneaking()
  Listener ana = NewListener()
  ObjectReference bench = NewReference(NewForm("Furniture"))
  bench.Activate(ana)
  SedgeWorld.SetCondition(ana, "Sneaking")
  SaveAndReload()
  Assert(bench.IsFurnitureInUse() && ana.GetSitState() == 3 && ana.IsSneaking())
  SedgeWorld.Sit(ana, None)
  AssertHeard(ana, "sit;up;")
  Assert(!bench.IsFurnitureInUse())
EndFunction

Function TestOneWhoSleepsInABedTakesItsFirstMarkerAndIsNotSitting()
  Actor ana = NewActor()
  ObjectReference bed = NewReference(NewForm("Furniture"))
  SedgeWorld.Sit(ana, bed)
  SedgeWorld.SetCondition(ana, "sleeping")
  Assert(ana.GetFurnitureReference() == bed && ana.GetSleepState() == 3 && ana.GetSitState() == 0)
  Assert(bed.IsFurnitureMarkerInUse(0) && !bed.IsFurnitureMarkerInUse(1))
EndFunction
