Scriptname RecordTests extends SedgeTest

Actor ana

Function SetUp()
  ana = FindForm("AnaRef") as Actor
EndFunction

Function TestAnActorIsAsItsRecordsSay()
  Assert(ana.IsChild() && ana.GetActorBase().GetSex() == 1)
  Assert(ana.HasKeyword(FindForm("Elven") as Keyword))
  AssertEqualInt(ana.GetRelationshipRank(FindForm("BoRef") as Actor), 3)
  AssertEqualInt((ana.GetWornForm(4) as Armor).GetArmorRating(), 25)
  AssertEqualFloat(ana.GetAV("InventoryWeight"), 30)
  Actor bo = FindForm("BoRef") as Actor
  Assert(bo.GetAV("TwoHanded") == 45 && bo.GetAV("Health") == 250 && bo.GetAV("Stamina") == 80)
EndFunction
