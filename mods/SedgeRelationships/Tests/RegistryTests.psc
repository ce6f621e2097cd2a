Scriptname RegistryTests extends RelationshipsFixture

Function TestRegisteringAndUnregistering()
  Assert(!Api.IsModRegistered("Third"))
  Assert(Api.RegisterMod("Third"))
  Assert(Api.IsModRegistered("THIRD"))
  Assert(Api.UnregisterMod("third"))
  Assert(!Api.IsModRegistered("Third"))
  Assert(!Api.SetGlobalSyncMode(0, "Third"))
EndFunction

Function TestTheLastRegisteredWinsWhoeverSetsLast()
  Assert(Api.SetGlobalSyncMode(2, "Second"))
  Assert(Api.SetGlobalSyncMode(1, "First"))
  Assert(Api.SetSyncMode(Brenna, "First", 1))
  Assert(Api.SetSyncMode(Brenna, "Second", 0))
  SaveAndReload()
  AssertEqualInt(Api.GetGlobalSyncMode(), 2)
  AssertEqualInt(Api.GetSyncMode(Brenna), 0)
EndFunction

Function TestRegisteringAgainKeepsAModsPlaceAndSettings()
  Api.SetGlobalSyncMode(1, "First")
  Api.SetGlobalSyncMode(2, "Second")
  Assert(Api.RegisterMod("First"))
  AssertEqualInt(Api.GetGlobalSyncMode(), 2)
  Api.UnregisterMod("Second")
  AssertEqualInt(Api.GetGlobalSyncMode(), 1)
EndFunction

Function TestAModThatComesBackIsTheLastRegistered()
  Api.SetGlobalSyncMode(2, "Second")
  Api.UnregisterMod("First")
  Api.RegisterMod("First")
  Api.SetGlobalSyncMode(1, "First")
  AssertEqualInt(Api.GetGlobalSyncMode(), 1)
EndFunction

Function TestUnregisteringRemovesEverySettingAndNoPoints()
  Api.SetRelationship(Brenna, 150, "First")
  Api.SetGlobalSyncMode(0, "First")
  Api.SetSyncMode(Brenna, "First", 2)
  Api.SetGlobalRelationshipMulti(0, 1, 7, "First")
  Api.SetRelationshipMulti(Brenna, 1, 2, 7, "First")
  Uncap(Brenna)
  Api.UnregisterMod("First")
  Api.RegisterMod("First")
  SaveAndReload()
  AssertEqualInt(Api.GetGlobalSyncMode(), 3)
  AssertEqualInt(Api.GetSyncMode(Brenna), -1)
  AssertEqualFloat(Api.GetGlobalRelationshipMulti(0, 1), 1)
  AssertEqualFloat(Api.GetRelationshipMulti(Brenna, 1, 2), -1)
  AssertPoints(150)
  AssertEqualFloat(Api.ModRelationship(Brenna, 100000), 299)
EndFunction

Function TestTheListHasTheReleasedFormat()
  Api.SetGlobalSyncMode(2, "First")
  Api.RegisterMod(" A|b=c; \"d\" ")
  Api.UnregisterMod("Second")
  AssertEqualString(SharedList(), "1\tFirst\t2\t1\t0\t2\tSecond\t2\t0\t1\t-1\t A|b=c; \"d\" \t1\t1\t2\t-1")
EndFunction

Function TestWhatAnotherSaveRegisteredHoldsHere()
  Api.SetGlobalSyncMode(1, "Second")
  ShareList(SharedList() + "\tThird\t2\t1\t2\t0")
  SaveAndReload()
  Assert(Api.Ledger.RegisteredSlot("Third") >= 0, "known as soon as the game is loaded")
  AssertEqualInt(Api.GetGlobalSyncMode(), 0)
  Assert(Api.SetSyncMode(Brenna, "Third"))
EndFunction

Function TestWhatAnotherSaveUnregisteredLosesItsSettingsHere()
  Api.SetRelationshipMulti(Brenna, 0, 1, 3, "First")
  Api.SetRelationshipMulti(Brenna, 0, 1, 4, "Second")
  ShareList("1\tFirst\t1\t1\t0\t-1\tSecond\t2\t0\t1\t-1")
  SaveAndReload()
  AssertEqualFloat(Api.GetRelationshipMulti(Brenna, 0, 1), 3)
  Assert(!Api.IsModRegistered("Second"))
EndFunction

Function TestItLosesThemEvenIfItHasRegisteredAgain()
  Api.SetSyncMode(Brenna, "Second")
  ShareList("1\tFirst\t1\t1\t0\t-1\tSecond\t3\t3\t1\t-1")
  SaveAndReload()
  AssertEqualInt(Api.GetSyncMode(Brenna), -1)
  Assert(Api.IsModRegistered("Second"))
EndFunction

Function TestAnotherSavesOrderHoldsHere()
  Api.SetSyncMode(Brenna, "First", 1)
  Api.SetSyncMode(Brenna, "Second", 2)
  ShareList("1\tFirst\t2\t1\t2\t-1\tSecond\t1\t1\t1\t-1")
  SaveAndReload()
  AssertEqualInt(Api.GetSyncMode(Brenna), 1)
EndFunction

Function TestAClientThatHearsOfALoadFirstOverwritesNothing()
  ShareList(SharedList() + "\tThird\t1\t1\t2\t-1")
  Api.RegisterMod("Fourth")
  AssertContains(SharedList(), "Third\t1\t1\t2\t-1\tFourth\t1\t1\t3\t-1")
EndFunction

Function TestALostOrOlderListIsRestoredFromTheSave()
  String older = SharedList()
  Api.SetGlobalSyncMode(1, "First")
  Api.UnregisterMod("Second")
  AssertRestored("")
  AssertRestored(older)
EndFunction

Function TestADamagedListIsPutAsideAndRestored()
  AssertPutAside("nonsense")
  AssertPutAside("1\tFirst\t9\t0\t0")
  AssertPutAside("1\tFirst\t9x\t0\t0\t-1")
  AssertPutAside("1\tFirst\t9\t1\t0\t4")
  AssertPutAside("1\tFirst\t9\t0\t0\t2")
  AssertPutAside("0\tFirst\t9\t0\t0\t-1")
  AssertLogged("is damaged")
EndFunction

Function AssertPutAside(String text)
  AssertRestored(text)
  AssertEqualString(MCM.GetModSettingString("SedgeRelationships", "sUnreadable:Registry"), text)
EndFunction

Function AssertRestored(String text)
  String list = SharedList()
  ShareList(text)
  Assert(Api.IsModRegistered("First"), text)
  AssertEqualString(SharedList(), list, text)
EndFunction

Function TestALaterReleasesListIsLeftAlone()
  ShareList("2\tunknown")
  Assert(Api.RegisterMod("Third"))
  Assert(Api.IsModRegistered("Third"))
  AssertEqualString(SharedList(), "2\tunknown")
  AssertLogged("a later release")
EndFunction

Function TestThereIsRoomFor128Mods()
  String list = SharedList()
  Int count = 2
  While count < 127
    list += "\tMod " + count + "\t1\t1\t" + count + "\t-1"
    count += 1
  EndWhile
  ShareList(list)
  Assert(Api.RegisterMod("The last"))
  Assert(!Api.RegisterMod("One too many"))
  AssertLogged("no more than 128 mods")
  Api.UnregisterMod("First")
  Assert(Api.RegisterMod("One too many"))
  Assert(!Api.IsModRegistered("First"))
  Assert(Api.IsModRegistered("Mod 126"))
EndFunction
