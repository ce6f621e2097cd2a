Scriptname SpellTests extends SedgeTest

Function TestAnActiveEffectKnowsItsSizeAndItsAgeUntilItEnds()
  Actor ana = NewActor()
  AttachScript(ana, "FormRegistrant")
  SedgeWorld.NewSpell(SedgeWorld.NewEffect("EffectRegistrant"), 30, 25).Cast(ana)
  PassTime(10)
  ActiveMagicEffect active = (ana as FormRegistrant).Effect
  Assert(active.GetMagnitude() == 25 && active.GetDuration() == 30)
  AssertEqualFloat(active.GetTimeElapsed(), 10, 0.2)
  PassTime(21)
  ExpectError("Unable to call GetMagnitude")
  AssertEqualFloat(active.GetMagnitude(), 0)
EndFunction

Function TestSeveralEffectFlagsAreSetOnlyIfAllAre()
  MagicEffect burn = SedgeWorld.NewEffect()
  burn.SetEffectFlag(0x5)
  burn.ClearEffectFlag(0x4)
  Assert(burn.IsEffectFlagSet(0x1) && !burn.IsEffectFlagSet(0x5))
  Assert(SedgeWorld.NewSpell(burn).IsHostile())
EndFunction

Function TestAShoutIsKnownAsASpellIsButNotListedAmongThem()
  Actor ana = NewActor()
  Shout force = NewForm("Shout") as Shout
  Spell flames = SedgeWorld.NewSpell()
  Assert(ana.AddShout(force) && ana.AddSpell(flames) && ana.HasSpell(force))
  Assert(ana.GetSpellCount() == 1 && ana.GetNthSpell(0) == flames && !ana.GetNthSpell(1))
  Assert(ana.RemoveShout(force) && !ana.HasSpell(force))
EndFunction

Function TestEquippingAShoutTeachesIt()
  Shout force = NewForm("Shout") as Shout
  Game.GetPlayer().EquipShout(force)
  Assert(Game.GetPlayer().HasSpell(force))
EndFunction
