Scriptname RelationshipsFixture extends SedgeTest
{What every test begins with: one NPC, and two registered mods, of which Second wins.}

SedgeRelationships Property Api Auto
Actor Property Player Auto
Actor Property Brenna Auto

Function SetUp()
  Api = SedgeRelationships.Get()
  Player = Game.GetPlayer()
  Brenna = NewActor("Brenna")
  Api.RegisterMod("First")
  Api.RegisterMod("Second")
EndFunction

Function Uncap(Actor npc)
  Api.SetRelationshipRankCap(npc, 4, -4, "First")
EndFunction

Function AssertPoints(Float expected, String why = "")
  AssertEqualFloat(Api.GetRelationshipPoints(Brenna), expected, 0.001, why)
EndFunction

Function AssertGameRank(Int expected, String why = "")
  AssertEqualInt(Brenna.GetRelationshipRank(Player), expected, why)
EndFunction

Function AssertChange(Int start, Int change, Float expected, Bool carriesOver = True)
  String why = start + " and " + change
  Api.SetRelationship(Brenna, start, "First")
  AssertEqualFloat(Api.ModRelationship(Brenna, change, carriesOver), expected, 0.001, why)
  AssertPoints(expected, why)
EndFunction

String Function SharedList()
  Return MCM.GetModSettingString("SedgeRelationships", "sMods:Registry")
EndFunction

Function ShareList(String text)
  {As playing another save would.}
  MCM.SetModSettingString("SedgeRelationships", "sMods:Registry", text)
EndFunction
