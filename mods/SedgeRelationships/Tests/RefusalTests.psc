Scriptname RefusalTests extends RelationshipsFixture
{After each test, TearDown checks that nothing has changed.}

String listBefore
Int refusals

Function SetUp()
  Parent.SetUp()
  Api.SetRelationship(Brenna, 150, "First")
  listBefore = SharedList()
EndFunction

Function TearDown()
  AssertEqualString(SharedList(), listBefore)
  AssertEqualInt(Api.Ledger.CountRows(), 1, "NPCs")
  AssertEqualInt(Api.GetGlobalSyncMode(), 3)
  AssertEqualInt(Api.GetSyncMode(Brenna), -1)
  AssertEqualFloat(Api.GetGlobalRelationshipMulti(0, 1), 1)
  AssertEqualFloat(Api.GetRelationshipMulti(Brenna, 0, 1), -1)
  AssertPoints(150)
  AssertGameRank(1)
  AssertEqualFloat(Api.ModRelationship(Brenna, 100000), 299)
  AssertEqualFloat(Api.ModRelationship(Brenna, -100000), -299)
EndFunction

Function AssertRefused(Bool hasRightResult, String reason)
  Assert(hasRightResult, reason)
  refusals += 1
  AssertEqualInt(CallCount("Debug.TraceStack"), refusals, "one line in the log for " + reason)
  AssertContains(CallArgument("Debug.TraceStack"), reason)
EndFunction

Function AssertNpcRefused(Actor npc, String reason)
  AssertRefused(Api.GetRelationshipPoints(npc) == 0, reason)
  AssertRefused(Api.GetRelationshipRank(npc) == 0, reason)
  AssertRefused(Api.ModRelationship(npc, 20) == 0, reason)
  AssertRefused(Api.SetRelationship(npc, 20, "First") == 0, reason)
  AssertRefused(!Api.SetSyncMode(npc, "First"), reason)
  AssertRefused(Api.SetRelationshipMulti(npc, 0, 1, 2, "First") == -1, reason)
  AssertRefused(!Api.SetRelationshipRankCap(npc, 4, -4, "First"), reason)
EndFunction

Function TestANoneActor()
  AssertNpcRefused(None, "the actor is None")
  AssertRefused(Api.GetSyncMode(None) == -1, "the actor is None")
  AssertRefused(Api.GetRelationshipMulti(None, 0, 1) == -1, "the actor is None")
EndFunction

Function TestThePlayer()
  AssertNpcRefused(Player, "the actor is the player")
EndFunction

Function TestAnNpcThatIsNotUnique()
  AssertNpcRefused(Player.PlaceActorAtMe(NewForm("ActorBase") as ActorBase), "is not a unique NPC")
EndFunction

Function TestAnUnregisteredMod()
  AssertModRefused("Stranger")
  AssertModRefused("")
EndFunction

Function AssertModRefused(String name)
  String reason = "the mod \"" + name + "\" is not registered"
  AssertRefused(!Api.UnregisterMod(name), reason)
  AssertRefused(!Api.SetGlobalSyncMode(0, name), reason)
  AssertRefused(!Api.SetSyncMode(Brenna, name), reason)
  AssertRefused(!Api.SetSyncMode(NewActor(), name), reason)
  AssertRefused(Api.SetRelationship(Brenna, 20, name) == 150, reason)
  AssertRefused(Api.SetGlobalRelationshipMulti(0, 1, 2, name) == -1, reason)
  AssertRefused(Api.SetRelationshipMulti(Brenna, 0, 1, 2, name) == -1, reason)
  AssertRefused(!Api.SetRelationshipRankCap(Brenna, 4, -4, name), reason)
EndFunction

Function TestANameThatCannotBeStored()
  String long = "x"
  While StringUtil.GetLength(long) <= 100
    long += long
  EndWhile
  AssertRefused(!Api.RegisterMod(""), "1 to 100 characters")
  AssertRefused(!Api.RegisterMod(long), "1 to 100 characters")
  AssertRefused(!Api.RegisterMod("a\tb"), "a tab or a line break")
  AssertRefused(!Api.RegisterMod("a\nb"), "a tab or a line break")
  AssertRefused(!Api.RegisterMod("a" + StringUtil.AsChar(13)), "a tab or a line break")
EndFunction

Function TestPointsOutOfRange()
  AssertRefused(Api.SetRelationship(Brenna, 500, "First") == 150, "points must be from -499 to 499, not 500")
  AssertRefused(Api.SetRelationship(Brenna, -500, "First") == 150, "not -500")
EndFunction

Function TestASyncModeOutOfRange()
  AssertRefused(!Api.SetGlobalSyncMode(4, "First"), "a sync mode must be from 0 to 3, not 4")
  AssertRefused(!Api.SetGlobalSyncMode(-1, "First"), "not -1")
  AssertRefused(!Api.SetSyncMode(Brenna, "First", 4), "not 4")
  AssertRefused(!Api.SetSyncMode(Brenna, "First", -1), "not -1")
EndFunction

Function TestAMultiplierOutOfRange()
  AssertRefused(Api.SetGlobalRelationshipMulti(0, 1, -0.5, "First") == -1, "from 0 to 65536, not -0.5")
  AssertRefused(Api.SetRelationshipMulti(Brenna, 0, 1, 65537, "First") == -1, "not 65537")
EndFunction

Function TestAStepThatDoesNotExist()
  AssertStepRefused(0, 2, "ranks 0 and 2 are not next to each other")
  AssertStepRefused(0, 0, "not next to each other")
  AssertStepRefused(5, 6, "from -5 to 5, not 6")
  AssertStepRefused(-6, -5, "from -5 to 5, not -6")
EndFunction

Function AssertStepRefused(Int fromRank, Int toRank, String reason)
  AssertRefused(Api.GetGlobalRelationshipMulti(fromRank, toRank) == -1, reason)
  AssertRefused(Api.GetRelationshipMulti(Brenna, fromRank, toRank) == -1, reason)
  AssertRefused(Api.SetGlobalRelationshipMulti(fromRank, toRank, 2, "First") == -1, reason)
  AssertRefused(Api.SetRelationshipMulti(Brenna, fromRank, toRank, 2, "First") == -1, reason)
EndFunction

Function TestACapOutOfRange()
  AssertRefused(!Api.SetRelationshipRankCap(Brenna, 5, 0, "First"), "from -4 to 4, not 5")
  AssertRefused(!Api.SetRelationshipRankCap(Brenna, 0, -5, "First"), "not -5")
  AssertRefused(!Api.SetRelationshipRankCap(Brenna, -1, 1, "First"), "its highest rank first")
EndFunction
