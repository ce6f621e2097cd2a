Scriptname OwnerTests extends SedgeTest

Quest Property Drama Auto
Quest Property Chat Auto
Scene Property Act Auto
Package Property Stroll Auto
TopicInfo Property Rumor Auto

Function TestEachKnowsItsQuest()
  Assert(Act.GetOwningQuest() == Drama && Stroll.GetOwningQuest() == Drama && Rumor.GetOwningQuest() == Chat)
EndFunction

Function TestASceneNeedsItsQuestToRun()
  ExpectError("parent quest was not running")
  Act.ForceStart()
  Drama.Start()
  Assert(!Act.IsPlaying())
  Act.ForceStart()
  Assert(Act.IsPlaying())
  Drama.Stop()
  Assert(!Act.IsPlaying())
EndFunction
