Scriptname LocationTests extends SedgeTest

Keyword isHold
Location realm
Location hold
Location town
Location mine

Function SetUp()
  isHold = NewForm("Keyword") as Keyword
  realm = SedgeWorld.NewLocation()
  hold = SedgeWorld.NewLocation(realm, isHold)
  town = SedgeWorld.NewLocation(hold)
  mine = SedgeWorld.NewLocation(hold)
EndFunction

Function TestACommonParentIsAboveBothAndHasTheKeyword()
  Assert(town.HasCommonParent(mine, isHold) && town.HasCommonParent(hold))
  Assert(!town.HasCommonParent(hold, isHold) && !town.HasCommonParent(realm))
EndFunction

Function TestWithAKeywordAllWithinOneSuchPlaceIsTheSameLocation()
  Assert(town.IsSameLocation(town) && !town.IsSameLocation(mine))
  Assert(town.IsSameLocation(mine, isHold) && town.IsSameLocation(hold, isHold) && hold.IsSameLocation(town, isHold))
  Assert(!town.IsSameLocation(realm, isHold))
EndFunction

Function TestIfBothHaveTheKeywordOnlyTheInnerIsTheSameAsTheOuter()
  SedgePlayer.AddKeyword(realm, isHold)
  Assert(hold.IsSameLocation(realm, isHold) && !realm.IsSameLocation(hold, isHold))
EndFunction

Function TestThePlayersLocationAndItsParentsAreLoaded()
  SedgeWorld.MoveToCell(Game.GetPlayer(), SedgeWorld.NewInterior(town))
  AssertEqualForm(Game.GetPlayer().GetCurrentLocation(), town)
  Assert(town.IsLoaded() && hold.IsLoaded() && !mine.IsLoaded())
EndFunction

Function TestAskingForNoneIsAnErrorOnlyInsideALocation()
  Assert(!Game.GetPlayer().IsInLocation(None))
  SedgeWorld.SetLocation(Game.GetPlayer(), town)
  ExpectError("None location")
  Assert(!Game.GetPlayer().IsInLocation(None))
EndFunction
