Scriptname QuestTests extends SedgeTest

Tally Property Errand Auto
Tally Property Once Auto
GlobalVariable Property Pelts Auto

Function TestStartAndStop()
  Assert(Errand.IsStopped() && !Errand.IsRunning())
  Assert(Errand.Start() && Errand.IsRunning() && !Errand.IsStopped())
  Errand.SetActive()
  Assert(Errand.IsActive())
  Errand.Stop()
  Assert(Errand.IsStopped())
EndFunction

Function TestTheStageIsTheHighestThatIsDone()
  Assert(Errand.SetStage(20) && Errand.SetCurrentStageID(10) && !Errand.SetStage(15))
  Errand.SetStage(20)
  AssertEqualInt(Errand.Marks, 1)
  Assert(Errand.GetStage() == 20 && Errand.GetCurrentStageID() == 20)
  Assert(Errand.IsStageDone(10) && Errand.GetStageDone(20) && !Errand.IsStageDone(30) && !Errand.IsCompleted())
  Errand.SetStage(30)
  Assert(Errand.IsCompleted())
  Once.CompleteQuest()
  Assert(Once.IsCompleted())
EndFunction

Function TestResetSparesAQuestThatRunsOnce()
  Errand.SetStage(20)
  Once.Mark()
  Errand.Reset()
  Once.Reset()
  Assert(Errand.Marks == 0 && Errand.GetStage() == 0 && Once.Marks == 1)
EndFunction

Function TestObjectives()
  Errand.SetObjectiveDisplayed(1)
  Errand.SetObjectiveFailed(2)
  Assert(Errand.IsObjectiveDisplayed(1) && !Errand.IsObjectiveDisplayed(2) && Errand.IsObjectiveFailed(2))
  Errand.CompleteAllObjectives()
  Assert(Errand.IsObjectiveCompleted(1) && !Errand.IsObjectiveCompleted(2) && Errand.IsObjectiveCompleted(3))
  Errand.SetObjectiveCompleted(1, False)
  Errand.FailAllObjectives()
  Assert(Errand.IsObjectiveFailed(1) && !Errand.IsObjectiveFailed(3))
EndFunction

Function TestCountingTowardsAnObjective()
  Assert(!Errand.ModObjectiveGlobal(2, Pelts, 1, 3, abRedisplayObjective = False))
  Assert(Errand.IsObjectiveDisplayed(1) && !Errand.IsObjectiveCompleted(1))
  Assert(Errand.ModObjectiveGlobal(1, Pelts, 1, 3) && Errand.IsObjectiveCompleted(1))
  Assert(Errand.ModObjectiveGlobal(-3, Pelts, 2, 0, False, False) && Errand.IsObjectiveFailed(2))
  AssertEqualFloat(Pelts.GetValue(), 0)
EndFunction
