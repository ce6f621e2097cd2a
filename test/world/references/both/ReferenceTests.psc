Scriptname ReferenceTests extends WorldTest

Function TestDisablingUnloadsAndEnablingLoadsAgain()
  Listener ana = NewListener()
  ana.DisableNoWait()
  AssertHeard(ana, "unload;")
  ana.EnableNoWait()
  ana.EnableNoWait()
  AssertHeard(ana, "load;")
EndFunction

Function TestOnlyAnActorIsItselfAsAnActor()
  Actor ana = NewActor()
  Assert(ana.GetSelfAsActor() == ana && !NewReference().GetSelfAsActor())
  Assert(NewReference().PlaceActorAtMe(ana.GetActorBase()).GetBaseObject() == ana.GetActorBase())
EndFunction

Function TestWhatIsDeletedIsUnloadedButCanStillBeAsked()
  Listener ana = NewListener()
  ana.Delete()
  AssertHeard(ana, "unload;")
  Assert(ana.IsDeleted() && !ana.Is3DLoaded())
EndFunction
