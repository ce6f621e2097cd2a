Scriptname LostRingTest extends SedgeTest

Quest Property LostRing Auto
ObjectReference Property MarensRingRef Auto

Function TestPickingUpTheRingAdvancesTheQuest()
  LostRing.SetStage(10)
  Game.GetPlayer().AddItem(MarensRingRef)
  PassTime(1.0)
  AssertEqualInt(LostRing.GetStage(), 20)
EndFunction
