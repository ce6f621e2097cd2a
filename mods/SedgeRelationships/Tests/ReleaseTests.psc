Scriptname ReleaseTests extends SedgeTest
{Format1.save was made by the first release, and is never made again: every later one must open it whole.}

Function BeforeGame()
  StartFromSave("Tests/Format1.save")
EndFunction

Function TestASaveOfTheFirstFormatOpensWhole()
  SedgeRelationships api = SedgeRelationships.Get()
  Actor jarl = api.Ledger.NpcAt(1)
  Actor beggar = api.Ledger.NpcAt(2)
  AssertEqualInt(api.Ledger.SaveFormat, 1)
  Assert(api.IsModRegistered("Alms") && api.IsModRegistered("Grudges") && !api.IsModRegistered("Gone"))
  AssertEqualInt(api.GetGlobalSyncMode(), 2)
  AssertEqualInt(api.GetSyncMode(beggar), 1)
  AssertEqualFloat(api.GetGlobalRelationshipMulti(2, 1), 0.75)
  AssertEqualFloat(api.GetRelationshipMulti(beggar, 0, -1), 3)
  AssertEqualFloat(api.GetRelationshipPoints(jarl), 302.5)
  AssertEqualFloat(api.GetRelationshipPoints(beggar), -30)
  AssertEqualFloat(api.ModRelationship(jarl, 100000), 399, 0.001, "the cap that the game widened")
  AssertEqualFloat(api.ModRelationship(beggar, 100000), 199, 0.001, "the cap that a mod set")
  api.UnregisterMod("Grudges")
  AssertEqualInt(api.GetGlobalSyncMode(), 3)
  AssertEqualFloat(api.GetRelationshipMulti(beggar, 0, -1), 0.5)
EndFunction
