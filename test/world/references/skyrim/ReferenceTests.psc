Scriptname ReferenceTests extends SedgeTest

Actor ana
Bool hasReturned

Function SetUp()
  ana = NewActor("Ana")
EndFunction

Function DeleteAna()
  ana.DeleteWhenAble()
  hasReturned = True
EndFunction

Function TestDeleteWhenAbleHoldsItsCallerUntilThePlayerHasLeft()
  StartThread("DeleteAna")
  PassTime(60)
  SaveAndReload()
  Assert(!ana.IsDeleted() && !hasReturned)
  SedgeWorld.MoveToCell(Game.GetPlayer(), SedgeWorld.NewInterior())
  PassTime(5.5)
  Assert(ana.IsDeleted() && hasReturned)
EndFunction

Function TestADisplayNameIsOfOneReference()
  Actor twin = ana.PlaceActorAtMe(ana.GetActorBase())
  Assert(ana.SetDisplayName("Anna the Bold"))
  Assert(ana.GetDisplayName() == "Anna the Bold" && twin.GetDisplayName() == "Ana")
EndFunction

Function TestCountingAChainCountsItsEndToo()
  AssertEqualInt(ana.CountLinkedRefChain(), 1)
  SedgeWorld.Link(ana, NewReference())
  AssertEqualInt(ana.CountLinkedRefChain(), 2)
EndFunction

Function TestCountingALoopFurtherOnGivesUpOnePastTheLimit()
  ObjectReference post = NewReference()
  SedgeWorld.Link(ana, post)
  SedgeWorld.Link(post, post)
  AssertEqualInt(ana.CountLinkedRefChain(None, 10), 11)
EndFunction
