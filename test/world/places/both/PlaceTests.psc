Scriptname PlaceTests extends WorldTest

Function TestTheLoadedAreaFollowsThePlayer()
  Listener ana = NewListener()
  Actor player = Game.GetPlayer()
  Location hold = SedgeWorld.NewLocation()
  Location inn = SedgeWorld.NewLocation(hold)
  Cell room = SedgeWorld.NewInterior(inn)
  Assert(!player.IsInInterior() && player.GetWorldSpace())
  SedgeWorld.MoveToCell(player, room)
  AssertHeard(ana, "detach;unload;")
  SaveAndReload()
  Assert(player.IsInInterior() && player.IsInLocation(hold) && hold.IsChild(inn) && !inn.IsChild(hold))
  Assert(ana.GetDistance(player) > 1000000)
  ana.MoveTo(player)
  AssertHeard(ana, "load;location;")
  AssertEqualForm(ana.Last, inn)
  AssertEqualForm(ana.GetParentCell(), room)
EndFunction

Function TestOutdoorsOnlyTheNearbyIsLoaded()
  Listener ana = NewListener()
  Game.GetPlayer().SetPosition(20000, 0, 0)
  AssertHeard(ana, "detach;unload;")
  Game.GetPlayer().SetPosition(8000, 0, 0)
  AssertHeard(ana, "attach;load;")
EndFunction

Function TestTranslationTakesTime()
  Listener cart = NewListener()
  cart.TranslateTo(0, 600, 0, 0, 0, 0, 100)
  PassTime(4)
  SaveAndReload()
  AssertHeard(cart, "")
  PassTime(1.5)
  AssertHeard(cart, "arrived;")
  AssertEqualFloat(cart.Y, 600)
  cart.TranslateTo(0, 0, 0, 0, 0, 0, 100)
  cart.StopTranslation()
  PassTime(10)
  AssertHeard(cart, "stopped;")
EndFunction

Function TestWalkingAndTravellingEndAtTheTarget()
  Actor ana = NewActor()
  ObjectReference well = NewReference()
  ObjectReference bucket = NewReference()
  well.SetPosition(900, 0, 0)
  Assert(ana.PathToReference(well, 0.5) && ana.GetDistance(well) == 0)
  bucket.MoveToNode(well, "Hook")
  AssertEqualFloat(bucket.X, 900)
  SedgeWorld.MoveToCell(well, SedgeWorld.NewInterior())
  Game.FastTravel(well)
  AssertEqualForm(Game.GetPlayer().GetParentCell(), well.GetParentCell())
EndFunction

Function TestASearchFromAReferenceCanFindThatReference()
  Actor ana = NewActor()
  FormList people = NewForm("FormList") as FormList
  people.AddForm(ana.GetActorBase())
  AssertEqualForm(Game.FindRandomActorFromRef(ana, 50), ana)
  AssertEqualForm(Game.FindRandomReferenceOfTypeFromRef(ana.GetActorBase(), ana, 50), ana)
  AssertEqualForm(Game.FindClosestReferenceOfAnyTypeInListFromRef(people, ana, 50), ana)
EndFunction

Function TestBeingDetectedIsBeingSeenByTheOther()
  Actor thief = NewActor()
  Actor guard = NewActor()
  SedgeWorld.SetLineOfSight(guard, thief, False)
  Assert(!thief.IsDetectedBy(guard) && guard.IsDetectedBy(thief))
EndFunction
