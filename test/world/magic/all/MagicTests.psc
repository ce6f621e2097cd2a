Scriptname MagicTests extends WorldTest

Function TestPoisonKillsOverTime()
  Actor ana = NewActor()
  MagicEffect venom = SedgeWorld.NewEffect("", None, True)
  SedgeWorld.SetEffectValue(venom, "Health", True, False)
  SedgeWorld.NewSpell(venom, 10, 25).Cast(Game.GetPlayer(), ana)
  PassTime(2.5)
  SaveAndReload()
  Assert(!ana.IsDead())
  PassTime(1)
  AssertEqualForm(ana.GetKiller(), Game.GetPlayer())
EndFunction

Function TestAPerkBelongsToOneActorUntilItIsRemoved()
  Actor ana = NewActor()
  Perk skill = NewForm("Perk") as Perk
  ana.AddPerk(skill)
  SaveAndReload()
  Assert(ana.HasPerk(skill) && !Game.GetPlayer().HasPerk(skill))
  ana.RemovePerk(skill)
  Assert(!ana.HasPerk(skill))
EndFunction

Function TestDispellingOneSpellLeavesTheOthersUntilAllAre()
  Actor ana = NewActor()
  Keyword cold = NewForm("Keyword") as Keyword
  MagicEffect burn = SedgeWorld.NewEffect()
  Spell flames = SedgeWorld.NewSpell(burn, 60)
  flames.Cast(ana)
  SedgeWorld.NewSpell(SedgeWorld.NewEffect("", cold), 60).Cast(ana)
  Assert(ana.DispelSpell(flames) && !ana.DispelSpell(flames))
  Assert(!ana.HasMagicEffect(burn) && ana.HasEffectKeyword(cold))
  ana.DispelAllSpells()
  Assert(!ana.HasEffectKeyword(cold))
EndFunction

Form Function WithOneHostileEffect(String className)
  Form item = NewForm(className)
  SedgeWorld.AddEffect(item, SedgeWorld.NewEffect())
  SedgeWorld.AddEffect(item, SedgeWorld.NewEffect("", None, True))
  Return item
EndFunction

Function TestOneHostileEffectMakesAnyMagicHostile()
  Assert((WithOneHostileEffect("Spell") as Spell).IsHostile() && !SedgeWorld.NewSpell(SedgeWorld.NewEffect()).IsHostile())
  Assert((WithOneHostileEffect("Potion") as Potion).IsHostile())
  Assert((WithOneHostileEffect("Ingredient") as Ingredient).IsHostile())
  Assert((WithOneHostileEffect("Enchantment") as Enchantment).IsHostile())
EndFunction
