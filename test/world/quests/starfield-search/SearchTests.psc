Scriptname SearchTests extends SedgeTest

Quest Property Census Auto
Keyword Property Settled Auto

Function TestACollectionTakesAllThatFitUpToItsLimit()
  NewActor("Ana")
  NewActor("Bo")
  NewActor("Cy")
  Assert(!Census.Start())
  SedgeWorld.SetLocation(Game.GetPlayer(), SedgeWorld.NewLocation(SedgeWorld.NewLocation(None, Settled)))
  Assert(Census.Start())
  AssertEqualInt((Census.GetAlias(0) as RefCollectionAlias).GetCount(), 2)
  Assert((Census.GetAlias(0) as RefCollectionAlias).Find(Game.GetPlayer()) < 0)
EndFunction

Function TestAStoryEventGivesTheQuestsThatItStarts()
  AssertEqualForm(Settled.SendStoryEventAndWait()[0], FindForm("Welcome"))
  AssertEqualInt(Settled.SendStoryEventAndWait().Length, 0)
EndFunction
