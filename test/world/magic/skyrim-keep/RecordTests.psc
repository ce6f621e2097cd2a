Scriptname RecordTests extends SedgeTest

Actor player
Actor ana

Function SetUp()
  player = Game.GetPlayer()
  ana = player.PlaceActorAtMe(FindForm("Ana") as ActorBase)
EndFunction

Function TestATomeTeachesASpellThatActsOnItsCaster()
  Book tome = FindForm("Tome") as Book
  player.EquipItem(tome)
  Assert(tome.IsRead() && player.HasSpell(tome.GetSpell()) && player.GetItemCount(tome) == 0)
  tome.GetSpell().Cast(player, ana)
  player.AddSpell(FindForm("Moody") as Spell)
  AssertEqualFloat(player.GetAV("Health"), 105, message = "an effect with conditions is off")
  PassTime(31)
  AssertEqualFloat(player.GetAV("Health"), 100)
EndFunction

Function TestMagicIsCastAsItsRecordSays()
  Spell brace = FindForm("Brace") as Spell
  Assert(brace.GetMagickaCost() == 30 && brace.GetEffectiveMagickaCost(player) == 30 && brace.GetCastTime() == 0.5)
  Assert((FindForm("Paper") as Scroll).GetCastTime() == 2 && (FindForm("Hale") as MagicEffect).GetCastingType() == 2)
EndFunction

Function TestFoodAndPoisonAreKindsOfPotion()
  Potion stew = FindForm("Stew") as Potion
  Assert(stew.IsFood() && !stew.IsPoison() && (FindForm("Venom") as Potion).IsPoison())
EndFunction

Function TestInnateSpellsAreListedByTheBaseAndTheRaceAndCannotBeRemoved()
  ActorBase base = ana.GetActorBase()
  Assert(base.GetSpellCount() == 1 && base.GetNthSpell(0) == FindForm("Brace"), "without its shout")
  Assert(ana.GetRace().GetSpellCount() == 1 && ana.GetRace().GetNthSpell(0) == FindForm("Moody"))
  Assert(ana.GetSpellCount() == 0 && !ana.RemoveSpell(base.GetNthSpell(0)) && ana.HasSpell(FindForm("Brace")))
EndFunction
