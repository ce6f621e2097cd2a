Scriptname LinkTests extends SedgeTest

Actor ana

Function SetUp()
  ana = NewActor("Ana")
EndFunction

Function TestLinksAreFollowedBothWays()
  Keyword owned = NewForm("Keyword") as Keyword
  ObjectReference bench = NewReference()
  ana.SetLinkedRef(bench, owned)
  NewReference().SetLinkedRef(bench, owned)
  SaveAndReload()
  AssertEqualInt(bench.GetLinkedRefChildren(owned).Length, 2)
  AssertEqualForm(bench.GetActorsLinkedToMe(owned)[0], ana)
EndFunction
