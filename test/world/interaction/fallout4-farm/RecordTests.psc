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

Function TestDamageToAResourceIsOfOneValueOrOfAll()
  ActorValue food = FindForm("Food") as ActorValue
  ObjectReference crop = NewReference(FindForm("Corn"))
  crop.DamageValue(food, 0.25)
  Assert(crop.GetResourceDamage() == 0.25 && crop.GetResourceDamage(FindForm("Cheer") as ActorValue) == 0)
EndFunction

Function TestAWorkshopListsWhatIsAssignedToOneSettler()
  Actor ana = NewActor()
  ObjectReference bench = NewReference()
  ObjectReference bed = NewReference()
  bed.SetLinkedRef(bench, Game.GetForm(0x54BA6) as Keyword)
  bed.SetActorRefOwner(ana)
  Assert(bench.GetWorkshopOwnedObjects(ana)[0] == bed && bench.GetWorkshopOwnedObjects(NewActor()).Length == 0)
EndFunction

Function TestAWorkshopStoresItemsAndHasAnArea()
  ObjectReference bench = NewReference()
  bench.StoreInWorkshop(FindForm("Can"), 3)
  AssertEqualInt(bench.GetItemCount(FindForm("Can")), 3)
  Assert(Game.GetPlayer().IsWithinBuildableArea(bench))
  SedgeWorld.MoveToCell(Game.GetPlayer(), SedgeWorld.NewInterior())
  Assert(!Game.GetPlayer().IsWithinBuildableArea(bench))
EndFunction

Function TestWhatOneActorOwnsGivesItsBaseAsOwnerButIsNotItsTwins()
  Actor ana = NewActor()
  Actor twin = ana.PlaceActorAtMe(ana.GetActorBase())
  ObjectReference cup = NewReference()
  Assert(!cup.HasOwner() && !twin.WouldBeStealing(cup))
  cup.SetActorRefOwner(ana)
  Assert(cup.HasOwner() && cup.HasActorRefOwner() && cup.GetActorRefOwner() == ana)
  AssertEqualForm(cup.GetActorOwner(), ana.GetActorBase())
  Assert(ana.IsOwner(cup) && !twin.IsOwner(cup) && twin.WouldBeStealing(cup))
EndFunction

Function TestIsOwnerIgnoresTheOwnerOfTheCell()
  Actor ana = NewActor()
  ObjectReference cup = NewReference()
  cup.GetParentCell().SetActorOwner(ana.GetActorBase())
  Assert(cup.IsOwnedBy(ana) && !ana.IsOwner(cup))
EndFunction

Function TestUnlockingKeepsTheLevelOfTheLock()
  ObjectReference safe = NewReference()
  safe.SetLockLevel(75)
  safe.Lock()
  safe.Unlock()
  Assert(!safe.IsLocked() && safe.GetLockLevel() == 75)
EndFunction

Function TestSnappingIntoFurnitureSeatsAnActorAtOnce()
  Actor ana = NewActor()
  Assert(ana.SnapIntoInteraction(NewReference(NewForm("Furniture"))) && ana.GetSitState() == 3)
EndFunction
