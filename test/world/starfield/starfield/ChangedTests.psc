Scriptname ChangedTests extends SedgeTest

Function TestAnOffsetCanTurnWithItsTarget()
  ObjectReference post = NewReference()
  ObjectReference crate = NewReference()
  post.SetPosition(0, 0, 0)
  post.SetAngle(0, 0, 90)
  crate.MoveTo(post, 0, 10)
  AssertEqualFloat(crate.GetPositionY(), 10)
  crate.MoveTo(post, 0, 10, abRotateOffset = True)
  AssertEqualFloat(crate.GetPositionX(), 10)
EndFunction

Function TestPlacingWithAnOffsetIntoAnAlias()
  ReferenceAlias cargo = NewAlias(self)
  Float[] offsets = new Float[6]
  offsets[2] = 5
  offsets[5] = 45
  ObjectReference crate = Game.GetPlayer().PlaceAtMe(NewForm("Container"), akOffsetValues = offsets, akAliasToFill = cargo)
  Assert(cargo.GetRef() == crate && crate.GetPositionZ() == 5 && crate.GetAngleZ() == 45)
  Actor guest = crate.PlaceActorAtMe(NewForm("ActorBase") as ActorBase, abInitiallyDisabled = True)
  Assert(guest.IsDisabled() && guest.Enable() && !guest.IsDisabled())
EndFunction

Function TestRemovingTellsHowMany()
  ObjectReference crate = NewReference(NewForm("Container"))
  Form ore = NewForm("MiscObject")
  crate.AddItem(ore, 5)
  AssertEqualInt(crate.RemoveItem(ore, 2), 2)
  crate.RemoveAllItems(Game.GetPlayer())
  AssertEqualInt(Game.GetPlayer().RemoveItem(ore, 9), 3)
EndFunction

Function TestLinksAndLocks()
  ObjectReference hatch = NewReference()
  hatch.SetLinkedRef(Game.GetPlayer())
  hatch.Lock()
  hatch.Disable()
  Assert(hatch.GetLinkedRef() == Game.GetPlayer() && hatch.IsLocked() && hatch.EnableNoWait() && hatch.IsEnabled())
EndFunction

Function TestCombatAndBleedingOut()
  Actor ana = NewActor()
  Assert(ana.StartCombat(Game.GetPlayer()) && ana.IsInCombat() && ana.IsBleedingOut() == 0)
  ana.SetEssential(True)
  ana.Kill()
  AssertEqualInt(ana.IsBleedingOut(), 1)
  ana.SetNoBleedoutRecovery(True)
  AssertEqualInt(ana.IsBleedingOut(), 2)
EndFunction
