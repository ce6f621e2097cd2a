Scriptname PlaceTests extends WorldTest

Function TestPositionsDistancesAndAngles()
  ObjectReference post = NewReference()
  ObjectReference stone = NewReference()
  post.SetPosition(100, 100, 0)
  post.SetAngle(0, 0, 90)
  stone.MoveTo(post, -30, 0, 40)
  SaveAndReload()
  AssertEqualFloat(stone.X, 70)
  AssertEqualFloat(stone.GetPositionZ(), 40)
  AssertEqualFloat(stone.GetAngleZ(), 90)
  AssertEqualFloat(stone.GetDistance(post), 50)
  stone.MoveTo(post, 0, 10)
  AssertEqualFloat(post.GetHeadingAngle(stone), -90)
EndFunction

Function TestSearchesFindTheNearestThatIsStillThere()
  Form tree = NewForm("Static")
  Actor player = Game.GetPlayer()
  ObjectReference far = player.PlaceAtMe(tree)
  ObjectReference near = player.PlaceAtMe(tree)
  far.MoveTo(player, 300)
  near.MoveTo(player, 200)
  AssertEqualForm(Game.FindClosestReferenceOfTypeFromRef(tree, player, 199), None)
  AssertEqualForm(Game.FindClosestReferenceOfTypeFromRef(tree, player, 500), near)
  near.Delete()
  FormList trees = NewForm("FormList") as FormList
  trees.AddForm(tree)
  AssertEqualForm(Game.FindRandomReferenceOfAnyTypeInListFromRef(trees, player, 500), far)
  AssertEqualForm(Game.FindClosestActorFromRef(far, 500), player)
EndFunction

Function TestNoneIsRefusedByName()
  ExpectError("Cannot call MoveTo() with a None target")
  NewReference().MoveTo(None)
EndFunction

Function TestAPlaceIsReadAxisByAxis()
  ObjectReference stone = NewReference()
  stone.SetPosition(1, 2, 3)
  stone.SetAngle(10, 20, 30)
  Assert(stone.GetPositionX() == 1 && stone.GetPositionY() == 2 && stone.Z == 3)
  Assert(stone.GetAngleX() == 10 && stone.GetAngleY() == 20)
EndFunction

Function TestScaleBelongsToOneReference()
  ObjectReference stone = NewReference()
  stone.SetScale(2.5)
  AssertEqualFloat(stone.GetScale(), 2.5)
  AssertEqualFloat(NewReference(stone.GetBaseObject()).GetScale(), 1)
EndFunction

Function TestIndoorsAllOfThePlayersCellIsNearAndNothingElseIs()
  ObjectReference inside = NewReference()
  ObjectReference outside = NewReference()
  Cell hall = SedgeWorld.NewInterior()
  SedgeWorld.MoveToCell(Game.GetPlayer(), hall)
  SedgeWorld.MoveToCell(inside, hall, 9000)
  Assert(inside.IsNearPlayer() && !outside.IsNearPlayer())
EndFunction

Function TestOutdoorsAnotherCellIsNearWithin3000Units()
  ObjectReference stone = NewReference()
  Cell field = SedgeWorld.NewExterior()
  SedgeWorld.MoveToCell(stone, field, -3000)
  Assert(stone.IsNearPlayer())
  SedgeWorld.MoveToCell(stone, field, -3001)
  Assert(stone.Is3DLoaded() && !stone.IsNearPlayer())
  stone.MoveTo(Game.GetPlayer(), 4000)
  Assert(stone.IsNearPlayer(), "in the player's own square of the grid")
  stone.MoveTo(Game.GetPlayer(), 5000)
  Assert(!stone.IsNearPlayer(), "in the next square")
EndFunction

Function TestWhatIsCarriedIsInNoCell()
  ObjectReference coin = NewReference(NewForm("MiscObject"))
  SedgeWorld.MoveToCell(Game.GetPlayer(), SedgeWorld.NewInterior())
  Game.GetPlayer().AddItem(coin)
  Assert(!coin.GetParentCell() && !coin.IsInInterior() && !coin.IsNearPlayer())
EndFunction

Function TestACellIsAttachedWhileThePlayerIsThere()
  Cell field = Game.GetPlayer().GetParentCell()
  Cell hall = SedgeWorld.NewInterior()
  Assert(hall.IsInterior() && !field.IsInterior())
  Assert(field.IsAttached() && !hall.IsAttached())
  SedgeWorld.MoveToCell(Game.GetPlayer(), hall)
  Assert(hall.IsAttached() && !field.IsAttached())
EndFunction

Function TestMoveToIfUnloadedLeavesWhatThePlayerCouldSee()
  Actor ana = NewActor()
  Assert(!ana.MoveToIfUnloaded(Game.GetPlayer(), 7) && ana.X == 0)
  SedgeWorld.MoveToCell(ana, SedgeWorld.NewInterior())
  Assert(ana.MoveToIfUnloaded(Game.GetPlayer(), 7) && ana.X == 7 && ana.Is3DLoaded())
EndFunction

Function TestTranslatingToAReferenceTakesItsPositionAndAngleButNotItsCell()
  ObjectReference cart = NewReference()
  ObjectReference marker = NewReference()
  SedgeWorld.MoveToCell(marker, SedgeWorld.NewInterior(), 0, 300)
  marker.SetAngle(0, 0, 45)
  cart.TranslateToRef(marker, 100)
  PassTime(2.5)
  Assert(cart.Y == 300 && cart.GetAngleZ() == 45 && !cart.IsInInterior())
EndFunction

Function TestASplineEndsWhereAStraightPathWould()
  ObjectReference cart = NewReference()
  cart.SplineTranslateTo(0, 300, 0, 0, 0, 90, 9999, 100)
  PassTime(1.5)
  Assert(cart.Y != 300)
  PassTime(1)
  Assert(cart.Y == 300 && cart.GetAngleZ() == 90)
  cart.SplineTranslateToRef(Game.GetPlayer(), 9999, 100)
  PassTime(3.5)
  AssertEqualFloat(cart.Y, 0)
EndFunction

Function TestASearchAroundAPointFindsOnlyItsKindWithinTheRadius()
  Form tree = NewForm("Static")
  FormList trees = NewForm("FormList") as FormList
  trees.AddForm(tree)
  ObjectReference near = NewReference(tree)
  ObjectReference far = NewReference(tree)
  near.SetPosition(1010, 0, 0)
  far.SetPosition(1100, 0, 0)
  NewReference().SetPosition(1000, 0, 0)
  AssertEqualForm(Game.FindClosestReferenceOfType(tree, 1000, 0, 0, 500), near)
  AssertEqualForm(Game.FindClosestReferenceOfAnyTypeInList(trees, 1200, 0, 0, 500), far)
  AssertEqualForm(Game.FindRandomReferenceOfType(tree, 1000, 0, 0, 50), near)
  AssertEqualForm(Game.FindRandomReferenceOfAnyTypeInList(trees, 1100, 0, 0, 50), far)
EndFunction

Function TestASearchForActorsPassesOverTheDisabled()
  Actor ana = NewActor()
  AssertEqualForm(Game.FindClosestActor(0, 90, 0, 500), ana)
  ana.Disable()
  AssertEqualForm(Game.FindRandomActor(0, 90, 0, 500), Game.GetPlayer())
EndFunction
