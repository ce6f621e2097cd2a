Scriptname RaceTests extends RelationshipsFixture
{Several mods call at once. Run these with --schedules.}

Int threadCount
Actor[] newcomers

Function Start4(String functionName)
  StartThread(functionName)
  StartThread(functionName)
  StartThread(functionName)
  StartThread(functionName)
EndFunction

Int Function NextThread()
  threadCount += 1
  Return threadCount - 1
EndFunction

Function GiveTwice()
  Api.ModRelationship(Brenna, 40)
  Api.ModRelationship(Brenna, 40)
EndFunction

Function Watch()
  Float before = 0
  Int looks = 0
  While looks < 4
    Float total = Api.GetRelationshipPoints(Brenna)
    Assert(total >= before, "points fell from " + before + " to " + total)
    before = total
    looks += 1
  EndWhile
EndFunction

Function TestNoGiftIsLostWhileRanksChange()
  Start4("GiveTwice")
  StartThread("Watch")
  JoinThreads()
  AssertPoints(205)
  AssertGameRank(2)
EndFunction

Function TestNoGiftIsLostToASaveInMidCall()
  Start4("GiveTwice")
  Utility.Wait(Utility.RandomFloat(0.0, 0.15))
  SaveAndReload()
  JoinThreads()
  AssertPoints(205)
  AssertGameRank(2)
EndFunction

Function Waver()
  Api.ModRelationship(Brenna, 30)
  Api.ModRelationship(Brenna, -30)
  Api.ModRelationship(Brenna, 3)
EndFunction

Function TestTheGamesRankEndsRightWhenPointsCrossBackAndForth()
  Api.SetGlobalRelationshipMulti(1, 2, 1, "First")
  Api.SetGlobalRelationshipMulti(1, 0, 1, "First")
  Api.SetGlobalRelationshipMulti(2, 3, 1, "First")
  Api.SetGlobalRelationshipMulti(3, 2, 1, "First")
  Api.SetRelationship(Brenna, 80, "First")
  Start4("Waver")
  JoinThreads()
  AssertGameRank(0)
  AssertPoints(92)
EndFunction

Function TestASlowReaderDoesNotUndoTheGamesChange()
  Api.ModRelationship(Brenna, 10)
  Start4("Watch")
  Utility.Wait(0.03)
  Brenna.SetRelationshipRank(Player, 3)
  GiveTwice()
  JoinThreads()
  AssertPoints(310)
EndFunction

Function OnlyRegister()
  Api.RegisterMod("Mod " + NextThread())
EndFunction

Function TestTheLastWriteOfTheListHasEveryMod()
  Start4("OnlyRegister")
  JoinThreads()
  AssertEqualInt(StringUtil.Split(SharedList(), "\t").Length, 1 + 6 * 5)
EndFunction

Function BeAMod()
  Int number = NextThread()
  String name = "Mod " + number
  Assert(Api.RegisterMod("Shared"))
  Assert(Api.RegisterMod(name))
  Assert(Api.SetGlobalSyncMode(number, name))
  Api.SetRelationshipMulti(Brenna, 0, 1, number, name)
EndFunction

Function TestModsThatRegisterAtOnceAreAllStored()
  Start4("BeAMod")
  JoinThreads()
  AssertEqualString(SharedList(), Api.Ledger.Encode())
  AssertEqualInt(Api.Ledger.CountSlots(), 7)
  Int seen = 0
  While Api.GetRelationshipMulti(Brenna, 0, 1) >= 0
    Int winner = Api.GetGlobalSyncMode()
    AssertEqualFloat(Api.GetRelationshipMulti(Brenna, 0, 1), winner)
    Assert(Api.UnregisterMod("Mod " + winner))
    seen += 1
  EndWhile
  AssertEqualInt(seen, 4)
EndFunction

Function SetAll()
  Api.SetGlobalSyncMode(0, "Second")
  Api.SetSyncMode(Brenna, "Second")
  Api.SetGlobalRelationshipMulti(0, 1, 5, "Second")
EndFunction

Function TestNoSettingOutlivesItsMod()
  StartThread("SetAll")
  StartThread("SetAll")
  Utility.Wait(Utility.RandomFloat(0.0, 0.1))
  Api.UnregisterMod("Second")
  JoinThreads()
  AssertEqualInt(Api.GetGlobalSyncMode(), 3)
  AssertEqualInt(Api.GetSyncMode(Brenna), -1)
  AssertEqualFloat(Api.GetGlobalRelationshipMulti(0, 1), 1)
EndFunction

Function Greet()
  Api.ModRelationship(newcomers[NextThread() % 2], 10)
  Api.ModRelationship(Brenna, 10)
EndFunction

Function TestNothingIsLostWhileTheNpcsOutgrowTheirTable()
  Api.ModRelationship(Brenna, 10)
  While Api.Ledger.CountRows() < 15
    Api.Ledger.Admit(NewActor())
  EndWhile
  newcomers = New Actor[2]
  newcomers[0] = NewActor()
  newcomers[1] = NewActor()
  Start4("Greet")
  StartThread("GiveTwice")
  JoinThreads()
  AssertEqualInt(Api.Ledger.CountRows(), 17)
  AssertEqualFloat(Api.GetRelationshipPoints(newcomers[0]), 20)
  AssertEqualFloat(Api.GetRelationshipPoints(newcomers[1]), 20)
  AssertPoints(115)
EndFunction

Function SetPaces()
  Int fromRank = NextThread()
  Int index = 0
  While index < newcomers.Length
    Api.SetRelationshipMulti(newcomers[index], fromRank, fromRank + 1, 7, "First")
    index += 1
  EndWhile
EndFunction

Function TestNothingIsLostWhileTheSettingsOutgrowTheirs()
  newcomers = New Actor[5]
  Int index = 0
  While index < 5
    newcomers[index] = NewActor()
    index += 1
  EndWhile
  Start4("SetPaces")
  JoinThreads()
  index = 0
  While index < 20
    AssertEqualFloat(Api.GetRelationshipMulti(newcomers[index / 4], index % 4, index % 4 + 1), 7)
    index += 1
  EndWhile
EndFunction
