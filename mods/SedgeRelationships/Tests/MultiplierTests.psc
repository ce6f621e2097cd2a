Scriptname MultiplierTests extends RelationshipsFixture

Function TestTheDefaults()
  AssertDefaults(0, 1.0, 2.0)
  AssertDefaults(1, 0.5, 1.0)
  AssertDefaults(2, 0.25, 0.5)
  AssertDefaults(3, 0.125, 0.25)
  AssertDefaults(4, 0.0625, 0.125)
EndFunction

Function AssertDefaults(Int inner, Float away, Float toward)
  AssertEqualFloat(Api.GetGlobalRelationshipMulti(inner, inner + 1), away)
  AssertEqualFloat(Api.GetGlobalRelationshipMulti(-inner, -inner - 1), away)
  AssertEqualFloat(Api.GetGlobalRelationshipMulti(inner + 1, inner), toward)
  AssertEqualFloat(Api.GetGlobalRelationshipMulti(-inner - 1, -inner), toward)
EndFunction

Function TestEachOfTheTwentyStepsHasItsOwn()
  Int rank = -5
  While rank < 5
    AssertEqualFloat(Api.SetGlobalRelationshipMulti(rank, rank + 1, rank + 10.5, "First"), rank + 10.5)
    AssertEqualFloat(Api.SetRelationshipMulti(Brenna, rank + 1, rank, rank + 30.5, "First"), rank + 30.5)
    Api.SetGlobalRelationshipMulti(rank + 1, rank, rank + 20.5, "First")
    rank += 1
  EndWhile
  SaveAndReload()
  While rank > -5
    rank -= 1
    AssertEqualFloat(Api.GetGlobalRelationshipMulti(rank, rank + 1), rank + 10.5)
    AssertEqualFloat(Api.GetGlobalRelationshipMulti(rank + 1, rank), rank + 20.5)
    AssertEqualFloat(Api.GetRelationshipMulti(Brenna, rank + 1, rank), rank + 30.5)
    AssertEqualFloat(Api.GetRelationshipMulti(Brenna, rank, rank + 1), -1)
  EndWhile
EndFunction

Function TestAnNpcHasNoneOfItsOwnAtFirst()
  Api.SetGlobalRelationshipMulti(0, 1, 3, "First")
  AssertEqualFloat(Api.GetRelationshipMulti(Brenna, 0, 1), -1)
EndFunction

Function TestAGlobalOneAffectsAllWhoHaveNoneOfTheirOwn()
  Api.SetRelationshipMulti(Brenna, 0, 1, 0.5, "First")
  Api.SetGlobalRelationshipMulti(0, 1, 3, "Second")
  AssertEqualFloat(Api.ModRelationship(NewActor(), 10), 30)
  AssertEqualFloat(Api.ModRelationship(Brenna, 10), 5)
EndFunction

Function TestZeroBlocksAStep()
  Api.SetRelationshipMulti(Brenna, 1, 2, 0, "First")
  AssertChange(0, 5000, 100)
  AssertChange(150, 5000, 150)
  AssertChange(150, -10, 140)
EndFunction

Function TestTheLastRegisteredModWinsAndALoserIsNotRefused()
  Api.SetRelationshipMulti(Brenna, 0, 1, 4, "Second")
  AssertEqualFloat(Api.SetRelationshipMulti(Brenna, 0, 1, 3, "First"), 3)
  AssertEqualFloat(Api.GetRelationshipMulti(Brenna, 0, 1), 4)
  Api.UnregisterMod("Second")
  AssertEqualFloat(Api.GetRelationshipMulti(Brenna, 0, 1), 3)
EndFunction

Function TestAModCanChangeItsMind()
  Api.SetGlobalRelationshipMulti(0, 1, 4, "First")
  Api.SetGlobalRelationshipMulti(0, 1, 65536, "First")
  AssertEqualFloat(Api.GetGlobalRelationshipMulti(0, 1), 65536)
EndFunction
