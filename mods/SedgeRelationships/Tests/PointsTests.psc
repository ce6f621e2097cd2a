Scriptname PointsTests extends RelationshipsFixture

Function TestAStrangerIsNeutral()
  AssertPoints(0)
  AssertEqualInt(Api.GetRelationshipRank(Brenna), 0)
EndFunction

Function TestFiveCoinsMakeAFriendAndTenMoreAConfidant()
  Int coins = 0
  While coins < 15
    coins += 1
    Float total = Api.ModRelationship(Brenna, 20)
    If coins <= 5
      AssertEqualFloat(total, coins * 20)
    Else
      AssertEqualFloat(total, 100 + (coins - 5) * 10)
    EndIf
    AssertGameRank((coins >= 5) as Int + (coins >= 15) as Int, coins + " coins")
  EndWhile
EndFunction

Function TestTheRankIsTruncatedTowardZero()
  Uncap(Brenna)
  AssertRank(99, 0)
  AssertRank(100, 1)
  AssertRank(199, 1)
  AssertRank(499, 4)
  AssertRank(-99, 0)
  AssertRank(-100, -1)
  AssertRank(-199, -1)
  AssertRank(-499, -4)
EndFunction

Function AssertRank(Int total, Int rank)
  AssertEqualFloat(Api.SetRelationship(Brenna, total, "First"), total)
  AssertEqualInt(Api.GetRelationshipRank(Brenna), rank, total)
  AssertGameRank(rank, total)
EndFunction

Function TestASurplusCarriesOnAtTheNextMultiplier()
  Uncap(Brenna)
  AssertChange(-50, 60, 35)
  AssertChange(50, -60, -35)
  AssertChange(90, 30, 110)
  AssertChange(0, 740, 305)
  AssertChange(0, -740, -305)
  AssertChange(250, -260, -10)
  AssertChange(-450, 1160, 10)
EndFunction

Function TestCarryingOverIsTheDefault()
  AssertEqualFloat(Api.ModRelationship(Brenna, 120), 110)
EndFunction

Function TestWithoutCarryAChangeStopsAtTheBoundary()
  AssertChange(90, 500, 100, False)
  AssertChange(-50, 60, 0, False)
  AssertChange(150, -500, 100, False)
  AssertChange(-150, 500, -100, False)
  AssertChange(10, 20, 30, False)
EndFunction

Function TestFromABoundaryAChangeUsesTheStepThatItEnters()
  AssertChange(100, 10, 105)
  AssertChange(100, -10, 80)
  AssertChange(-100, -10, -105)
  AssertChange(-100, 10, -80)
  AssertChange(100, 500, 200, False)
  AssertChange(0, -500, -100, False)
EndFunction

Function TestPointsEndAt499()
  Uncap(Brenna)
  AssertChange(0, 2147483647, 499)
  AssertChange(499, -2147483647 - 1, -499)
  AssertChange(450, 100000, 499, False)
EndFunction

Function TestNoChangeChangesNothing()
  AssertChange(150, 0, 150)
  AssertChange(100, 0, 100, False)
EndFunction

Function TestFractionsAreKept()
  AssertChange(200, 1, 200.25)
EndFunction

Function TestZeroHasNoSign()
  Api.SetRelationship(Brenna, 50, "First")
  AssertEqualString(Api.ModRelationship(Brenna, -25), "0.000000")
EndFunction

Function TestSmallGainsAddUpToARankExactly()
  Api.SetGlobalRelationshipMulti(0, 1, 0.1, "First")
  Api.SetRelationship(Brenna, 97, "First")
  Int gains = 0
  While gains < 30
    Api.ModRelationship(Brenna, 1)
    gains += 1
  EndWhile
  AssertGameRank(1)
EndFunction

Function TestSettingPointsUsesNoMultiplier()
  Api.SetGlobalRelationshipMulti(0, 1, 0, "First")
  AssertEqualFloat(Api.SetRelationship(Brenna, 250, "First"), 250)
  AssertPoints(250)
EndFunction

Function TestEachNpcHasItsOwnPointsAcrossASave()
  Actor other = NewActor()
  Api.ModRelationship(Brenna, 130)
  Api.ModRelationship(other, -30)
  SaveAndReload()
  AssertPoints(115)
  AssertEqualFloat(Api.ModRelationship(other, -30), -60)
EndFunction
