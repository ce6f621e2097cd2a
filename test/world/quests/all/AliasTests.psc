Scriptname AliasTests extends SedgeTest

ReferenceAlias helper
Actor ana

Function SetUp()
  helper = NewAlias(self)
  ana = NewActor()
  Assert(helper.ForceRefIfEmpty(ana) && !helper.ForceRefIfEmpty(NewActor()))
EndFunction

Function TestWhatItHolds()
  Assert(helper.GetOwningQuest() == self && helper.GetRef() == ana)
  Assert(helper.GetActorRef() == ana && helper.GetActorReference() == ana)
  Assert(helper.TryToClear() && !helper.TryToClear() && !helper.TryToKill() && !helper.TryToEnable())
  helper.ForceRefTo(NewReference())
  Assert(helper.GetRef() && !helper.GetActorRef() && !helper.TryToKill())
EndFunction

Function TestEnablingAndMoving()
  Assert(helper.TryToDisable() && ana.IsDisabled() && helper.TryToEnable() && !ana.IsDisabled())
  Assert(helper.TryToDisableNoWait() && ana.IsDisabled() && helper.TryToEnableNoWait() && !ana.IsDisabled())
  ObjectReference marker = NewReference()
  marker.SetPosition(500, 0, 0)
  Assert(helper.TryToMoveTo(marker) && ana.GetPositionX() == 500)
EndFunction

Function TestWhatItDoesToAnActor()
  Faction guild = NewForm("Faction") as Faction
  Assert(helper.TryToAddToFaction(guild) && ana.IsInFaction(guild))
  Assert(helper.TryToRemoveFromFaction(guild) && !ana.IsInFaction(guild))
  ana.StartCombat(Game.GetPlayer())
  Assert(ana.IsInCombat() && helper.TryToStopCombat() && !ana.IsInCombat())
  Assert(helper.TryToEvaluatePackage() && CallTarget("Actor.EvaluatePackage") == ana)
  Assert(helper.TryToKill() && ana.IsDead() && helper.TryToReset() && !ana.IsDead())
EndFunction
