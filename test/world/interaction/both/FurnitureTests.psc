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
