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

Function TestAChainHasWhatFollowsAndTheArrayHasTheChildrenBeforeThat()
  ObjectReference child = NewReference()
  ObjectReference second = NewReference()
  ObjectReference third = NewReference()
  child.SetLinkedRef(ana)
  ana.SetLinkedRef(second)
  second.SetLinkedRef(third)
  ObjectReference[] chain = ana.GetLinkedRefChain()
  Assert(chain.Length == 2 && chain[0] == second && ana.CountLinkedRefChain() == 2)
  ObjectReference[] all = ana.GetLinkedRefArray(None)
  Assert(all.Length == 3 && all[0] == child && all[2] == third)
EndFunction
