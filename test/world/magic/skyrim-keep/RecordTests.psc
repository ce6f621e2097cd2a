Scriptname RecordTests extends SedgeTest

Actor player
Actor ana

Function SetUp()
  player = Game.GetPlayer()
  ana = FindForm("AnaRef") as Actor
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
