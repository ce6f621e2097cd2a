Scriptname MagicTests extends WorldTest

Function TestAnEffectLastsItsDuration()
  Listener ana = NewListener()
  MagicEffect shine = SedgeWorld.NewEffect("Glow")
  SedgeWorld.NewSpell(shine, 60).Cast(Game.GetPlayer(), ana)
  AssertHeard(ana, "start;")
  AssertEqualForm(ana.Last, Game.GetPlayer())
  PassTime(59)
  SaveAndReload()
  Assert(ana.HasMagicEffect(shine))
  PassTime(2)
  AssertHeard(ana, "finish;")
  Assert(!ana.HasMagicEffect(shine))
EndFunction

Function TestAnAbilityLastsWhileItIsHad()
  Listener ana = NewListener()
  Keyword bright = NewForm("Keyword") as Keyword
  Spell gift = SedgeWorld.NewAbility(SedgeWorld.NewEffect("Glow", bright))
  Assert(ana.AddSpell(gift) && !ana.AddSpell(gift))
  PassTime(1000)
  ana.DispelAllSpells()
  SaveAndReload()
  Assert(ana.HasSpell(gift) && ana.HasMagicEffectWithKeyword(bright))
  Assert(ana.RemoveSpell(gift) && !ana.RemoveSpell(gift))
  AssertHeard(ana, "start;finish;")
EndFunction

Function TestAnEffectHearsItsTargetsEvents()
  Listener ana = NewListener()
  SedgeWorld.NewSpell(SedgeWorld.NewEffect("Glow"), 60).Cast(ana)
  AssertHeard(ana, "start;")
  ana.Activate(Game.GetPlayer())
  AssertHeard(ana, "activate;relayed;finish;")
EndFunction

Function TestRecastingStartsAfreshAndDeathDispels()
  Listener ana = NewListener()
  Spell flare = SedgeWorld.NewSpell(SedgeWorld.NewEffect("Glow"), 60)
  flare.Cast(ana)
  AssertHeard(ana, "start;")
  flare.Cast(ana)
  AssertHeard(ana, "finish;start;")
  ana.Kill()
  AssertHeard(ana, "dying;death;finish;")
EndFunction

Function TestConditionsSwitchAnAbility()
  Listener ana = NewListener()
  MagicEffect shine = SedgeWorld.NewEffect("Glow")
  SedgeWorld.SetEffectConditions(shine, False)
  ana.AddSpell(SedgeWorld.NewAbility(shine))
  AssertHeard(ana, "")
  SedgeWorld.SetEffectConditions(shine)
  AssertHeard(ana, "start;")
EndFunction

Function TestAPotionIsUsedUp()
  Listener ana = NewListener()
  Form drink = NewForm("Potion")
  SedgeWorld.AddEffect(drink, SedgeWorld.NewEffect("Glow"))
  ana.AddInventoryEventFilter(drink)
  ana.AddItem(drink, 2)
  ana.EquipItem(drink)
  PassTime(1)
  AssertEqualInt(ana.GetItemCount(drink), 1)
  AssertContains(ana.Take(), "finish;")
EndFunction

Function TestAnEffectThatHasEndedAnswersOnlyItsOwnStart()
  Listener ana = NewListener()
  MagicEffect flash = SedgeWorld.NewEffect("Afterglow")
  ExpectError("Unable to call GetTargetActor - no native object bound")
  SedgeWorld.NewSpell(flash).Cast(Game.GetPlayer(), ana)
  PassTime(0.5)
  SaveAndReload()
  PassTime(1)
  AssertHeard(ana, "finish False;start True;")
  AssertEqualForm(ana.Last, flash)
EndFunction

Function TestARemoteCastIsBlamedOnAnother()
  Listener ana = NewListener()
  SedgeWorld.NewSpell(SedgeWorld.NewEffect("Glow"), 60).RemoteCast(NewReference(), Game.GetPlayer(), ana)
  AssertHeard(ana, "start;")
  AssertEqualForm(ana.Last, Game.GetPlayer())
EndFunction

Function TestACombatSpellAndAScrollLandAsACastSpellDoes()
  Listener ana = NewListener()
  MagicEffect shine = SedgeWorld.NewEffect("Glow")
  Scroll paper = NewForm("Scroll") as Scroll
  SedgeWorld.AddEffect(paper, shine, 60)
  Game.GetPlayer().DoCombatSpellApply(SedgeWorld.NewSpell(shine, 60), ana)
  paper.Cast(Game.GetPlayer(), ana)
  AssertHeard(ana, "start;start;")
EndFunction
