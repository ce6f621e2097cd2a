Scriptname RecordTests extends SedgeTest

Actor player
Actor ana

Function SetUp()
  player = Game.GetPlayer()
  ana = FindForm("AnaRef") as Actor
EndFunction

Function TestAnItemRunsItsScriptInAnInventory()
  player.AddItem(FindForm("Relic"))
  SaveAndReload()
  AssertLogged("relic: True False")
  player.RemoveItem(FindForm("Relic"), 1, True, ana)
  Settle()
  AssertLogged("relic: True True")
EndFunction

Function TestWeaponData()
  Weapon bow = FindForm("Bow") as Weapon
  Assert(bow.GetWeaponType() == 7 && bow.GetBaseDamage() == 9 && bow.GetSpeed() == 0.5)
EndFunction

Function TestArmorOfAnAbsentMasterIsGuessedFromItsPropertysName()
  Armor boots = (FindForm("Duty") as Duty).ArmorIronBoots
  AssertEqualInt(boots.GetSlotMask(), 0x80)
  Assert(boots.IsBoots() && !boots.IsHelmet())
EndFunction

Function TestANewOutfitIsGivenAndWorn()
  Outfit uniform = FindForm("Uniform") as Outfit
  Assert(uniform.GetNumParts() == 1 && uniform.GetNthPart(0) == FindForm("Mail") && !uniform.GetNthPart(1))
  player.SetOutfit(uniform)
  Assert(player.IsEquipped(FindForm("Mail")))
  ana.SetOutfit(NewForm("Outfit") as Outfit)
  AssertEqualInt(ana.GetItemCount(FindForm("Mail")), 0, "and the old one is taken away")
EndFunction
