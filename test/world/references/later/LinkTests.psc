Scriptname LinkTests extends SedgeTest

Actor ana

Function SetUp()
  ana = NewActor("Ana")
EndFunction

Function TestLinksToAReferenceAreCountedLessThoseWithTheExcludedKeyword()
  Keyword busy = NewForm("Keyword") as Keyword
  ObjectReference bench = NewReference()
  ObjectReference lamp = NewReference()
  ana.SetLinkedRef(bench)
  lamp.SetLinkedRef(bench)
  Assert(bench.CountRefsLinkedToMe() == 2 && bench.CountActorsLinkedToMe() == 1)
  ana.SetLinkedRef(lamp, busy)
  AssertEqualInt(bench.CountActorsLinkedToMe(None, busy), 0)
  AssertEqualForm(bench.GetRefsLinkedToMe(None, busy)[0], lamp)
EndFunction
