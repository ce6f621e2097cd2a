Scriptname PluginTest extends SedgeTest

Actor player
Actor ana
ObjectReference gate

Function SetUp()
  player = Game.GetPlayer()
  ana = FindForm("AnaRef") as Actor
  gate = FindForm("GateRef") as ObjectReference
EndFunction

Function TestAnActorIsAsItsRecordsSay()
  Assert(ana.IsChild() && ana.GetActorBase().GetSex() == 1)
  Assert(ana.HasKeyword(FindForm("Elven") as Keyword))
  AssertEqualInt(ana.GetRelationshipRank(FindForm("BoRef") as Actor), 3)
  AssertEqualInt((ana.GetWornForm(4) as Armor).GetArmorRating(), 25)
  AssertEqualFloat(ana.GetAV("InventoryWeight"), 30)
  Actor bo = FindForm("BoRef") as Actor
  Assert(bo.GetAV("TwoHanded") == 45 && bo.GetAV("Health") == 250 && bo.GetAV("Stamina") == 80)
EndFunction

Function TestPlacesAreAsTheirRecordsSay()
  Location keep = FindForm("Keep") as Location
  AssertEqualForm((FindForm("BoRef") as Actor).GetWorldSpace(), FindForm("Isle"))
  Assert(ana.IsInInterior() && ana.IsInLocation(keep) && gate.IsOffLimits())
  AssertEqualFloat(ana.GetDistance(gate), 20)
  AssertEqualFloat(gate.GetWidth(), 50)
  AssertEqualInt(keep.GetRefTypeAliveCount(FindForm("Boss") as LocationRefType), 1)
EndFunction

Function TestWhatIsPlacedIsFoundOnceThePlayerComes()
  player.MoveTo(gate)
  ObjectReference chest = Game.FindClosestReferenceOfTypeFromRef(FindForm("Chest"), player, 50)
  AssertEqualInt(chest.GetItemCount(FindForm("Bow")), 6)
  AssertEqualInt(chest.GetItemCount(FindForm("Mail")), 0)
EndFunction

Function TestAnEnableParentRules()
  ObjectReference chest = FindForm("ChestRef") as ObjectReference
  Assert(chest.IsDisabled())
  gate.Disable()
  Assert(chest.IsEnabled())
  ExpectError("enable state parent")
  chest.Disable()
EndFunction

Function TestAnAliasLendsAllButItsItems()
  Quest errand = FindForm("Duty") as Quest
  Keyword sworn = FindForm("Sworn") as Keyword
  Faction watch = FindForm("Watch") as Faction
  errand.Start()
  SaveAndReload()
  Assert(ana.HasKeyword(sworn) && ana.IsInFaction(watch) && ana.IsEssential())
  AssertEqualFloat(ana.GetAV("Health"), 120)
  errand.Stop()
  Assert(!ana.HasKeyword(sworn) && !ana.IsInFaction(watch) && !ana.IsEssential())
  AssertEqualFloat(ana.GetAV("Health"), 100)
  Assert(!gate.Activate(player) && gate.Activate(ana), "only Ana has the key")
EndFunction

Function TestResetRestoresTheRecord()
  gate.Lock(False)
  gate.SetPosition(0, 0, 0)
  gate.Reset()
  Assert(gate.IsLocked() && gate.GetLockLevel() == 75 && gate.X == 30)
EndFunction

Function TestDestruction()
  gate.DamageObject(60)
  SaveAndReload()
  AssertEqualInt(gate.GetCurrentDestructionStage(), 1)
  gate.ClearDestruction()
  AssertEqualInt(gate.GetCurrentDestructionStage(), 0)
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
