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

Function TestAWeaponIsAsItsRecordSays()
  Weapon bow = FindForm("Bow") as Weapon
  Assert(bow.GetWeaponType() == 7 && bow.GetBaseDamage() == 9 && bow.GetSpeed() == 0.5 && bow.GetSkill() == "Marksman")
EndFunction

Function TestAnActorWearsItsOutfitFromTheStart()
  Armor mail = ana.GetWornForm(4) as Armor
  Assert(mail.GetArmorRating() == 25 && mail.GetWeightClass() == 1 && ana.GetAV("InventoryWeight") == 30)
  Assert(mail.GetNumArmorAddons() == 1 && mail.GetNthArmorAddon(0).GetFormID() == 0x12E48)
EndFunction

Function TestAContainersLeveledListIsResolvedAtThePlayersLevel()
  ObjectReference chest = NewReference(FindForm("Chest"))
  Assert(chest.GetItemCount(FindForm("Bow")) == 6 && chest.GetItemCount(FindForm("Mail")) == 0)
EndFunction

Function TestAPlacedStackIsPickedUpWhole()
  player.AddItem(FindForm("Ingots"))
  AssertEqualInt(player.GetItemCount(FindForm("Ingot")), 5)
EndFunction

Function TestRemovingAllLeavesAQuestItemUnlessToldOtherwise()
  (FindForm("Duty") as Quest).Start()
  player.AddItem(FindForm("Ingot"), 2)
  player.AddItem(FindForm("Heirloom"))
  player.RemoveAllItems(ana)
  Assert(player.GetItemCount(FindForm("Heirloom")) == 1 && ana.GetItemCount(FindForm("Ingot")) == 2)
  player.RemoveAllItems(None, False, True)
  AssertEqualInt(player.GetItemCount(FindForm("Ingot")), 0)
EndFunction

Function TestARecipesIngredientsCanBeChangedButNotAddedTo()
  ConstructibleObject recipe = FindForm("ForgeMail") as ConstructibleObject
  Assert(recipe.GetNthIngredient(0) == FindForm("Ingot") && recipe.GetNthIngredientQuantity(0) == 4)
  recipe.SetNthIngredient(FindForm("Bow"), 0)
  recipe.SetNthIngredient(None, 0)
  recipe.SetNthIngredient(FindForm("Bow"), 5)
  recipe.SetNthIngredientQuantity(2, 0)
  Assert(recipe.GetNthIngredient(0) == FindForm("Bow") && recipe.GetNthIngredientQuantity(0) == 2)
  AssertEqualInt(recipe.GetNumIngredients(), 1)
EndFunction

Function TestAnAddonHasItsRecordsSlots()
  AssertEqualInt((FindForm("Sleeves") as ArmorAddon).GetSlotMask(), 0x18)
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
