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

Function TestALocationIsTheChildOfAllAboveItButNotOfItself()
  AssertEqualForm(town.GetParent(), hold)
  Assert(realm.IsChild(town) && !town.IsChild(town) && !town.IsChild(mine))
EndFunction

Function TestClearingAndKeywordDataDoNotReachTheParent()
  mine.SetCleared()
  mine.SetKeywordData(isHold, 1.5)
  Assert(mine.IsCleared() && !hold.IsCleared())
  Assert(mine.GetKeywordData(isHold) == 1.5 && hold.GetKeywordData(isHold) == 0)
EndFunction
