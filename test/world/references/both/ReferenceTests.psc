Scriptname ReferenceTests extends WorldTest

Function TestWhatIsPlacedStandsAtItsMaker()
  Form base = NewForm("Static")
  ObjectReference maker = NewReference()
  ObjectReference made = maker.PlaceAtMe(base, 1, False, True)
  AssertEqualForm(made.GetBaseObject(), base)
  AssertEqualFloat(made.GetDistance(maker), 0)
  Assert(made.IsDisabled() && !made.Is3DLoaded())
  made.Enable()
  Assert(made.Is3DLoaded())
EndFunction

Function TestLinksAndOwners()
  ObjectReference first = NewReference()
  ObjectReference second = NewReference()
  ObjectReference third = NewReference()
  Faction guild = NewForm("Faction") as Faction
  SedgeWorld.Link(first, second)
  SedgeWorld.Link(second, third)
  first.SetFactionOwner(guild)
  SaveAndReload()
  AssertEqualForm(first.GetNthLinkedRef(2), third)
  AssertEqualForm(first.GetLinkedRef(NewForm("Keyword") as Keyword), None)
  first.DisableLinkChain()
  Assert(first.IsEnabled() && third.IsDisabled())
  AssertEqualForm(first.GetFactionOwner(), guild)
  AssertEqualForm(first.GetActorOwner(), None)
EndFunction
