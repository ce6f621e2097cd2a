Scriptname LaterQuestTests extends SedgeTest

Quest Property Patrol Auto
Quest Property Claim Auto
Quest Property Rival Auto
Quest Property Guest Auto
Quest Property Copy Auto
Keyword Property Sworn Auto

Function TestAnAliasLendsWithoutHolding()
  ReferenceAlias badge = Patrol.GetAlias(3) as ReferenceAlias
  ObjectReference crate = NewReference()
  badge.ApplyToRef(crate)
  Assert(crate.HasKeyword(Sworn) && crate.IsQuestItem() && !badge.GetRef())
  badge.RemoveFromRef(crate)
  Assert(!crate.HasKeyword(Sworn) && !crate.IsQuestItem())
EndFunction

Function TestALocationAlias()
  LocationAlias place = Patrol.GetAlias(2) as LocationAlias
  Location town = NewForm("Location") as Location
  place.ForceLocationTo(town)
  AssertEqualForm(place.GetLocation(), town)
  place.Clear()
  AssertEqualForm(place.GetLocation(), None)
EndFunction

Function TestAReservedReferenceNeedsItsFlag()
  Assert(Claim.Start() && !Rival.Start() && Guest.Start())
  Claim.Stop()
  Assert(Rival.Start())
EndFunction

Function TestAnAliasThatCopiesAnEmptyOne()
  Assert(!Copy.Start() && Claim.Start() && Copy.Start())
  AssertEqualForm((Copy.GetAlias(0) as ReferenceAlias).GetRef(), Game.GetPlayer())
EndFunction

Function TestAStageAsAStruct()
  Quest:QuestStage stage = new Quest:QuestStage
  stage.QuestToSet = Patrol
  stage.StageToSet = 10
  Assert(!Quest.GetQuestStageDone(stage))
  Quest.SetQuestStage(stage)
  Assert(Quest.GetQuestStageDone(stage))
EndFunction

Function TestObjectivesThatAreReopenedOrSkipped()
  GlobalVariable count = NewForm("GlobalVariable") as GlobalVariable
  Assert(Patrol.HasObjective(1) && !Patrol.HasObjective(2))
  Assert(Patrol.ModObjectiveGlobal(3, count, -1, 3) && Patrol.ModObjectiveGlobal(0, count, 1, 3))
  Patrol.ModObjectiveGlobal(-1, count, 1, 3)
  Patrol.SetObjectiveSkipped(1)
  Assert(Patrol.IsObjectiveCompleted(1) && Patrol.IsObjectiveDisplayed(1))
  Patrol.ModObjectiveGlobal(0, count, 1, 3, abAllowRollbackObjective = True)
  Patrol.SetObjectiveSkipped(1)
  Assert(!Patrol.IsObjectiveCompleted(1) && !Patrol.IsObjectiveDisplayed(1))
EndFunction
