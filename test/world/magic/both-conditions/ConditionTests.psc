Scriptname ConditionTests extends SedgeTest

GlobalVariable Property Cold Auto
GlobalVariable Property Starts Auto
MagicEffect Property Shiver Auto
MagicEffect Property Picky Auto
MagicEffect Property Plain Auto
Spell Property Chill Auto
Spell Property Gust Auto
Spell Property Rot Auto
Perk Property Hardy Auto
Perk Property Either Auto
Actor player

Function SetUp()
  player = Game.GetPlayer()
EndFunction

Bool Function ShiversAt(Float degrees)
  Cold.SetValue(degrees)
  PassTime(1.5)
  Return player.HasMagicEffect(Shiver)
EndFunction

Function Cast(String name)
  (FindForm(name) as Spell).Cast(player)
EndFunction

Function TestOrBindsTighterThanAnd()
  AssertEqualString(SedgeWorld.WhyNot(Either), "IsSneaking == 1, but it is 0 for the player; or IsSprinting == 1, but it is 0 for the player")
  SedgeWorld.SetCondition(player, "sneaking")
  AssertEqualString(SedgeWorld.WhyNot(Either), "GetGlobalValue(Cold) == 1, but it is 0")
  Cold.SetValue(1)
  AssertEqualString(SedgeWorld.WhyNot(Either), "")
EndFunction

Function TestAConditionAsksTheNativesStubAndIsNotCounted()
  Cold.SetValue(1)
  StubBool("Actor.IsSprinting", True)
  AssertEqualString(SedgeWorld.WhyNot(Either), "")
  AssertEqualInt(CallCount("Actor.IsSprinting"), 0)
EndFunction

Function TestAFunctionThatIsNotSimulatedCanBeStubbed()
  AssertContains(SedgeWorld.WhyNot(FindForm("Coward")), "IsFleeing == 1, but that is not simulated")
  StubBool("isfleeing", True)
  SaveAndReload()
  AssertEqualString(SedgeWorld.WhyNot(FindForm("Coward")), "")
EndFunction

Function TestSubjectAndTargetCanBeSwapped()
  SedgeWorld.SetCondition(player, "sneaking")
  AssertContains(SedgeWorld.WhyNot(FindForm("Swapped")), "there is none")
  AssertEqualString(SedgeWorld.WhyNot(FindForm("Swapped"), NewActor(), player), "")
  AssertEqualString(SedgeWorld.WhyNot(FindForm("SwappedBack"), player, NewActor()), "")
EndFunction

Function TestAnAbilityFollowsItsConditions()
  player.AddSpell(Chill)
  Assert(!ShiversAt(5) && ShiversAt(6) && ShiversAt(7))
  SaveAndReload()
  Assert(!ShiversAt(0) && ShiversAt(6))
  AssertEqualFloat(Starts.GetValue(), 2)
  player.RemoveSpell(Chill)
  Assert(!ShiversAt(0) && !ShiversAt(6))
EndFunction

Function TestATestsWordBeatsTheConditions()
  player.AddSpell(Chill)
  SedgeWorld.SetEffectConditions(Shiver)
  Assert(player.HasMagicEffect(Shiver) && ShiversAt(0))
  SedgeWorld.SetEffectConditions(Shiver, False)
  Assert(!ShiversAt(6))
EndFunction

Function TestASpellFollowsItsConditionsUntilItEnds()
  Gust.Cast(player)
  Assert(!ShiversAt(0) && ShiversAt(6) && !ShiversAt(0) && ShiversAt(6))
  PassTime(15)
  Assert(!ShiversAt(0) && !ShiversAt(6))
  Cold.SetValue(0)
  Gust.Cast(player)
  Assert(player.DispelSpell(Gust) && !ShiversAt(6))
EndFunction

Function TestAnEffectsOwnConditionsAreAskedAsItIsCast()
  Cast("Cloak")
  SedgeWorld.SetCondition(player, "sneaking")
  PassTime(2)
  Assert(!player.HasMagicEffect(Picky))
  Cast("Cloak")
  SedgeWorld.SetCondition(player, "sneaking", False)
  PassTime(2)
  Assert(player.HasMagicEffect(Picky))
EndFunction

Function TestABiteCarriesADiseaseUntilItIsCured()
  SedgeWorld.Hit(player, NewReference(FindForm("Rat")))
  PassTime(100)
  Assert(player.HasSpell(Rot) && player.HasMagicEffect(Plain))
  Cast("Remedy")
  Assert(!player.HasSpell(Rot) && !player.HasMagicEffect(Plain))
EndFunction

Function TestAWeaponsEnchantmentTakesEffectOnAHit()
  Actor ana = NewActor()
  SedgeWorld.Hit(ana, player, FindForm("Thorn"), isBash = True)
  Assert(!ana.HasMagicEffect(Plain))
  SedgeWorld.Hit(ana, player, FindForm("Thorn"))
  Assert(ana.HasMagicEffect(Plain))
EndFunction

Function TestAPerkGivesItsAbilityAndSetsItsStage()
  player.AddPerk(Hardy)
  Assert(ShiversAt(6) && (FindForm("Training") as Quest).GetStage() == 10)
  player.RemovePerk(Hardy)
  Assert(!player.HasMagicEffect(Shiver))
EndFunction

Function TestAnEffectDispelsByKeywordAndLendsItsPerk()
  Cast("Bite")
  Cast("Banquet")
  Assert(!player.HasMagicEffect(FindForm("Snack") as MagicEffect) && player.HasPerk(Hardy) && ShiversAt(6))
  PassTime(60)
  Assert(!player.HasPerk(Hardy) && !player.HasMagicEffect(Shiver))
EndFunction
