Scriptname CapTests extends RelationshipsFixture

Function TestTheDefaultHoldsPointsWithin299()
  AssertLimits(299, -299)
  AssertGameRank(-2)
  AssertEqualFloat(Api.SetRelationship(Brenna, 499, "First"), 299)
  AssertGameRank(2)
EndFunction

Function AssertLimits(Int most, Int least)
  AssertEqualFloat(Api.ModRelationship(Brenna, 100000), most)
  AssertEqualFloat(Api.ModRelationship(Brenna, -100000), least)
EndFunction

Function TestAModSetsTheHighestAndLowestRank()
  Assert(Api.SetRelationshipRankCap(Brenna, 3, -1, "First"))
  SaveAndReload()
  AssertLimits(399, -199)
  AssertEqualFloat(Api.ModRelationship(NewActor(), 100000), 299)
EndFunction

Function TestACapCanLieOnOneSideOfZero()
  Api.SetRelationshipRankCap(Brenna, 0, 0, "First")
  AssertLimits(99, -99)
  Api.SetRelationshipRankCap(Brenna, 2, 1, "First")
  AssertLimits(299, 100)
  Api.SetRelationshipRankCap(Brenna, -1, -3, "First")
  AssertLimits(-100, -399)
EndFunction

Function TestANarrowerCapActsAtOnce()
  Api.SetRelationship(Brenna, 250, "First")
  Api.SetRelationshipRankCap(Brenna, 1, -1, "First")
  AssertGameRank(1)
  AssertPoints(199)
EndFunction

Function TestTheGameWidensTheCapForGood()
  Api.ModRelationship(Brenna, 10)
  Brenna.SetRelationshipRank(Player, 3)
  AssertPoints(300)
  AssertLimits(399, -299)
  SaveAndReload()
  Brenna.SetRelationshipRank(Player, -4)
  AssertPoints(-400)
  AssertLimits(399, -499)
EndFunction

Function TestTheGameWidensItEvenWithoutSync()
  Api.SetGlobalSyncMode(0, "First")
  Brenna.SetRelationshipRank(Player, 4)
  AssertPoints(0)
  AssertLimits(499, -299)
EndFunction

Function TestTheGameWidensAModsCapWhichRepeatingDoesNotUndo()
  Api.SetRelationshipRankCap(Brenna, 1, -1, "First")
  Brenna.SetRelationshipRank(Player, 3)
  Api.SetRelationshipRankCap(Brenna, 1, -1, "First")
  AssertLimits(399, -199)
EndFunction

Function TestANewCapTakesThePlaceOfTheWidenedOne()
  Brenna.SetRelationshipRank(Player, 4)
  Api.SetRelationshipRankCap(Brenna, 1, -1, "First")
  AssertLimits(199, -199)
EndFunction

Function TestTheLosersCapHoldsOnceTheWinnerIsGone()
  Api.SetRelationshipRankCap(Brenna, 4, 0, "Second")
  Assert(Api.SetRelationshipRankCap(Brenna, 1, -3, "First"))
  AssertLimits(499, -99)
  Api.SetRelationship(Brenna, 450, "First")
  Api.UnregisterMod("Second")
  AssertPoints(199)
  AssertGameRank(1)
  AssertLimits(199, -399)
EndFunction
