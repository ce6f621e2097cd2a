Scriptname SyncTests extends RelationshipsFixture

Function TestTheDefaultIsBothWays()
  AssertEqualInt(Api.GetGlobalSyncMode(), 3)
  AssertEqualInt(Api.GetSyncMode(Brenna), -1)
  AssertSync(Brenna, True, True)
EndFunction

Function TestEachGlobalMode()
  Int mode = 0
  While mode <= 3
    Assert(Api.SetGlobalSyncMode(mode, "First"))
    AssertEqualInt(Api.GetGlobalSyncMode(), mode)
    AssertSync(NewActor(), mode == 1 || mode == 3, mode == 2 || mode == 3)
    mode += 1
  EndWhile
EndFunction

Function TestAnNpcsOwnModeBeatsTheGlobalOne()
  Int mode = 0
  While mode <= 3
    Actor npc = NewActor()
    Api.SetGlobalSyncMode(3 - mode, "Second")
    Assert(Api.SetSyncMode(npc, "First", mode))
    AssertEqualInt(Api.GetSyncMode(npc), mode)
    AssertSync(npc, mode == 1 || mode == 3, mode == 2 || mode == 3)
    mode += 1
  EndWhile
  AssertEqualInt(Api.GetSyncMode(Brenna), -1)
EndFunction

Function AssertSync(Actor npc, Bool toGame, Bool fromGame)
  Api.ModRelationship(npc, 120)
  AssertEqualInt(npc.GetRelationshipRank(Player), toGame as Int, "the game's rank")
  AssertEqualFloat(Api.GetRelationshipPoints(npc), 110)
  npc.SetRelationshipRank(Player, -2)
  If fromGame
    AssertEqualFloat(Api.GetRelationshipPoints(npc), -200)
  Else
    AssertEqualFloat(Api.GetRelationshipPoints(npc), 110)
  EndIf
  AssertEqualInt(npc.GetRelationshipRank(Player), -2, "reading sets no rank")
EndFunction

Function TestAnNpcsModeIsToTheGameUnlessOneIsGiven()
  Api.SetSyncMode(Brenna, "First")
  SaveAndReload()
  AssertEqualInt(Api.GetSyncMode(Brenna), 1)
EndFunction

Function TestAnOldFriendStartsFromTheGamesRank()
  Brenna.SetRelationshipRank(Player, 1)
  AssertEqualFloat(Api.ModRelationship(Brenna, 20), 110)
EndFunction

Function TestProgressWithinARankOutlastsASave()
  Api.ModRelationship(Brenna, 150)
  SaveAndReload()
  AssertPoints(125)
  Brenna.SetRelationshipRank(Player, 2)
  SaveAndReload()
  AssertPoints(200)
EndFunction

Function TestPointsStayIfTheGameCatchesUpWithThem()
  Api.SetSyncMode(Brenna, "First", 2)
  Api.SetRelationship(Brenna, 160, "First")
  Brenna.SetRelationshipRank(Player, 1)
  AssertPoints(160)
EndFunction

Function TestTurningSyncOnTakesInWhatTheGameDid()
  Api.SetSyncMode(Brenna, "First", 0)
  Brenna.SetRelationshipRank(Player, 2)
  AssertPoints(0)
  Api.SetSyncMode(Brenna, "First", 3)
  AssertPoints(200)
EndFunction

Function TestToTheGameOverridesItAtTheNextChange()
  Api.SetSyncMode(Brenna, "First", 1)
  Api.ModRelationship(Brenna, 10)
  Brenna.SetRelationshipRank(Player, 2)
  Api.ModRelationship(Brenna, 10)
  AssertGameRank(0)
EndFunction

Function TestTheFirstSyncToTheGameStartsFromItsRank()
  Brenna.SetRelationshipRank(Player, 4)
  Api.SetSyncMode(Brenna, "First", 1)
  AssertEqualFloat(Api.ModRelationship(Brenna, 16), 401)
  AssertGameRank(4)
EndFunction

Function TestPointsEarnedWithoutSyncDoNotLowerTheGamesRank()
  Brenna.SetRelationshipRank(Player, 3)
  Api.SetSyncMode(Brenna, "First", 0)
  Api.ModRelationship(Brenna, 30)
  SaveAndReload()
  Api.SetSyncMode(Brenna, "First", 1)
  Api.ModRelationship(Brenna, 8)
  AssertPoints(301)
  AssertGameRank(3)
EndFunction

Function TestPointsEarnedWithoutSyncOutweighAStrangersRank()
  Api.SetSyncMode(Brenna, "First", 0)
  Api.SetRelationship(Brenna, 150, "First")
  Api.SetSyncMode(Brenna, "First", 3)
  Api.ModRelationship(Brenna, 10)
  AssertPoints(155)
  AssertGameRank(1)
EndFunction

Function TestTheGameIsLeftAloneWithinARank()
  Api.ModRelationship(Brenna, 99)
  AssertEqualInt(CallCount("Actor.SetRelationshipRank"), 0)
EndFunction

Function TestAThreadThatWasCleanedOutOfTheSaveIsNotAwaitedForEver()
  Api.ModRelationship(Brenna, 30)
  SedgeRelationshipsLedger ledger = Api.Ledger
  ledger.SetCell(ledger.FindRow(Brenna), ledger.TURN, 1)
  AssertEqualFloat(Api.ModRelationship(Brenna, 70), 100)
  AssertGameRank(1)
EndFunction
