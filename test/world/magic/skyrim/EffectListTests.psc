Scriptname EffectListTests extends SedgeTest
{SKSE declares the same functions on each kind of magic. They go by an effect's index, and ignore one past the end.}

MagicEffect second

Form Function WithTwoEffects(String className)
  Form item = NewForm(className)
  second = SedgeWorld.NewEffect()
  SedgeWorld.AddEffect(item, SedgeWorld.NewEffect(), 10, 1)
  SedgeWorld.AddEffect(item, second, 20, 2)
  Return item
EndFunction

Function TestEachEffectOfASpellHasItsOwnSizes()
  Spell ward = WithTwoEffects("Spell") as Spell
  ward.SetNthEffectMagnitude(1, 2.5)
  ward.SetNthEffectArea(1, 15)
  ward.SetNthEffectDuration(0, 60)
  ward.SetNthEffectDuration(2, 99)
  Assert(ward.GetNumEffects() == 2 && ward.GetNthEffectMagicEffect(1) == second && !ward.GetNthEffectMagicEffect(2))
  Assert(ward.GetNthEffectMagnitude(1) == 2.5 && ward.GetNthEffectArea(1) == 15 && ward.GetNthEffectDuration(0) == 60)
  Assert(ward.GetMagicEffects()[1] == second && ward.GetEffectMagnitudes()[0] == 1)
  Assert(ward.GetEffectAreas()[1] == 15 && ward.GetEffectDurations()[1] == 20)
EndFunction

Function TestEachEffectOfAScrollHasItsOwnSizes()
  Scroll paper = WithTwoEffects("Scroll") as Scroll
  paper.SetNthEffectMagnitude(1, 2.5)
  paper.SetNthEffectArea(1, 15)
  paper.SetNthEffectDuration(0, 60)
  paper.SetNthEffectDuration(2, 99)
  Assert(paper.GetNumEffects() == 2 && paper.GetNthEffectMagicEffect(1) == second && !paper.GetNthEffectMagicEffect(2))
  Assert(paper.GetNthEffectMagnitude(1) == 2.5 && paper.GetNthEffectArea(1) == 15 && paper.GetNthEffectDuration(0) == 60)
  Assert(paper.GetMagicEffects()[1] == second && paper.GetEffectMagnitudes()[0] == 1)
  Assert(paper.GetEffectAreas()[1] == 15 && paper.GetEffectDurations()[1] == 20)
EndFunction

Function TestEachEffectOfAPotionHasItsOwnSizes()
  Potion drink = WithTwoEffects("Potion") as Potion
  drink.SetNthEffectMagnitude(1, 2.5)
  drink.SetNthEffectArea(1, 15)
  drink.SetNthEffectDuration(0, 60)
  drink.SetNthEffectDuration(2, 99)
  Assert(drink.GetNumEffects() == 2 && drink.GetNthEffectMagicEffect(1) == second && !drink.GetNthEffectMagicEffect(2))
  Assert(drink.GetNthEffectMagnitude(1) == 2.5 && drink.GetNthEffectArea(1) == 15 && drink.GetNthEffectDuration(0) == 60)
  Assert(drink.GetMagicEffects()[1] == second && drink.GetEffectMagnitudes()[0] == 1)
  Assert(drink.GetEffectAreas()[1] == 15 && drink.GetEffectDurations()[1] == 20)
EndFunction

Function TestEachEffectOfAnIngredientHasItsOwnSizes()
  Ingredient root = WithTwoEffects("Ingredient") as Ingredient
  root.SetNthEffectMagnitude(1, 2.5)
  root.SetNthEffectArea(1, 15)
  root.SetNthEffectDuration(0, 60)
  root.SetNthEffectDuration(2, 99)
  Assert(root.GetNumEffects() == 2 && root.GetNthEffectMagicEffect(1) == second && !root.GetNthEffectMagicEffect(2))
  Assert(root.GetNthEffectMagnitude(1) == 2.5 && root.GetNthEffectArea(1) == 15 && root.GetNthEffectDuration(0) == 60)
  Assert(root.GetMagicEffects()[1] == second && root.GetEffectMagnitudes()[0] == 1)
  Assert(root.GetEffectAreas()[1] == 15 && root.GetEffectDurations()[1] == 20)
EndFunction

Function TestEachEffectOfAnEnchantmentHasItsOwnSizes()
  Enchantment charm = WithTwoEffects("Enchantment") as Enchantment
  charm.SetNthEffectMagnitude(1, 2.5)
  charm.SetNthEffectArea(1, 15)
  charm.SetNthEffectDuration(0, 60)
  charm.SetNthEffectDuration(2, 99)
  Assert(charm.GetNumEffects() == 2 && charm.GetNthEffectMagicEffect(1) == second && !charm.GetNthEffectMagicEffect(2))
  Assert(charm.GetNthEffectMagnitude(1) == 2.5 && charm.GetNthEffectArea(1) == 15 && charm.GetNthEffectDuration(0) == 60)
EndFunction
