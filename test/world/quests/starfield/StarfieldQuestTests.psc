Scriptname StarfieldQuestTests extends SedgeTest

Quest Property Patrol Auto
Quest Property Claim Auto

Function TestStartingWithoutWaiting()
  Assert(Claim.StartNoWait() && Claim.GetAlias(0).IsFilled() && !Patrol.GetAlias(0).IsFilled())
  Patrol.SetStageNoWait(10)
  AssertEqualInt(Patrol.GetStage(), 10)
EndFunction

Function TestAnObjectiveIsMadeActiveAgain()
  Patrol.SetObjectiveFailedIfNotCompleted(1)
  Assert(Patrol.IsObjectiveFailed(1))
  Patrol.SetObjectiveActive(1)
  Assert(!Patrol.IsObjectiveFailed(1) && Patrol.IsObjectiveDisplayed(1))
EndFunction

Function TestACollectionAsAnArray()
  RefCollectionAlias squad = Patrol.GetAlias(0) as RefCollectionAlias
  squad.AddRef(NewReference())
  squad.AddRef(Game.GetPlayer())
  Assert(squad.GetArray().Length == 2 && squad.GetActorArray().Length == 1 && squad.GetActorArray()[0] == Game.GetPlayer())
EndFunction

Function TestACollectionFightsOnlyAnActor()
  RefCollectionAlias squad = Patrol.GetAlias(0) as RefCollectionAlias
  Actor ana = NewActor()
  squad.AddRef(ana)
  squad.StartCombatAll(NewReference())
  Assert(!ana.IsInCombat())
  squad.StartCombatAll(Game.GetPlayer())
  Assert(ana.IsInCombat())
EndFunction
