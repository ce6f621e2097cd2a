Scriptname AliasTests extends WorldTest

Function TestAnAliasActsOnWhatItHolds()
  ReferenceAlias helper = NewAlias(NewForm("Quest") as Quest)
  Assert(!helper.TryToKill())
  Actor ana = NewActor()
  helper.ForceRefTo(ana)
  Assert(helper.TryToDisable() && helper.TryToKill())
  Assert(ana.IsDisabled() && ana.IsDead())
EndFunction
