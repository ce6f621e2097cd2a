Scriptname RecordTests extends SedgeTest

Function TestAWorkshopKnowsItsResources()
  ActorValue food = FindForm("Food") as ActorValue
  ObjectReference bench = NewReference()
  ObjectReference crop = bench.PlaceAtMe(FindForm("Corn"))
  crop.SetLinkedRef(bench, Game.GetForm(0x54BA6) as Keyword)
  AssertEqualFloat(crop.GetValue(food), 0.5)
  AssertEqualFloat(bench.GetValue(FindForm("Cheer") as ActorValue), 50)
  AssertEqualInt(bench.GetWorkshopResourceObjects(food, 1).Length, 0)
  crop.DamageValue(food, 0.25)
  AssertEqualForm(bench.GetWorkshopResourceObjects(food, 1)[0], crop)
  AssertEqualFloat(bench.GetWorkshopResourceDamage(food), 0.25)
EndFunction
