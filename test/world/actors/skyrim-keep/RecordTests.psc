Scriptname RecordTests extends SedgeTest

Actor ana
Actor bo

Function SetUp()
  ana = FindForm("AnaRef") as Actor
  bo = FindForm("BoRef") as Actor
EndFunction

Function TestAnActorIsAsItsBaseAndItsRaceSay()
  Assert(ana.IsChild() && ana.HasKeyword(FindForm("Elven") as Keyword))
  Assert(ana.GetActorBase().GetSex() == 1 && ana.GetActorBase().GetGiftFilter() == FindForm("Sweets"))
  Assert(bo.GetAV("TwoHanded") == 45 && bo.GetAV("Health") == 250 && bo.GetAV("Stamina") == 80)
EndFunction

Function TestFactionsAndTheirEnemiesComeFromRecords()
  AssertEqualInt(bo.GetFactionRank(FindForm("Watch") as Faction), 2)
  Assert(bo.IsHostileToActor(ana) && !ana.IsHostileToActor(bo))
EndFunction

Function TestAnAssociationGoesBothWaysButOnlyOneIsTheParent()
  AssociationType father = FindForm("FatherAndChild") as AssociationType
  AssertEqualInt(ana.GetRelationshipRank(bo), 3)
  Assert(ana.HasAssociation(father) && bo.HasAssociation(father, ana) && !bo.HasAssociation(father, Game.GetPlayer()))
  Assert(ana.HasFamilyRelationship(bo) && bo.HasParentRelationship(ana) && !ana.HasParentRelationship(bo))
EndFunction

Function TestATemplateIsFollowedToItsRoot()
  AssertEqualForm((FindForm("Captain") as ActorBase).GetTemplate(), FindForm("Bo"))
  AssertEqualForm(bo.GetActorBase().GetTemplate(), None)
EndFunction

Function TestALevelCanFollowThePlayers()
  Game.SetPlayerLevel(10)
  AssertEqualInt(ana.PlaceActorAtMe(FindForm("Captain") as ActorBase).GetLevel(), 15)
EndFunction

Function TestATalkingActivatorHasAVoice()
  AssertEqualInt(NewReference(FindForm("Statue")).GetVoiceType().GetFormID(), 0x13AD2)
EndFunction
