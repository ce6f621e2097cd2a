// Each case is some Papyrus and then some conditions, indented. A condition must fail for CyRef before the Papyrus has
// run, and hold for AnaRef after it. One that starts with `always` is asked only then.

export const CASES = {
  skyrim: `
Toll.SetValue(5)
  GetGlobalValue(Toll) == 5; HasKeyword(Holy) == 1; GetIsID(Ana) == 1; GetIsReference(AnaRef) == 1; IsInList(Friends) == 1
  always IsActor == 1; always GateRef.IsActor == 0; always GetIsObjectType(13) == 1; always GateRef.GetIsObjectType(4) == 1
  always GateRef.GetIsObjectType(13) == 0; always GetRandomPercent < 100; always IsWin32 == 1; always IsXBox == 0
  always IsPS3 == 0; GetIsRace(Elf) == 1; GetIsSex(Female) == 1; GetIsClass(Absent.esm|0x900) == 1; IsChild == 1
  GetIsPlayableRace == 0; SameRace(BoRef) == 0; SameSex(BoRef) == 0; SameSexAsPC == 0; GetIsVoiceType(Gruff) == 1
  GetIsVoiceType(Friends) == 1; IsUnique == 1; GetLevel == 7; GetRelationshipRank(BoRef) == 3
  GetHighestRelationshipRank == 3; GetLowestRelationshipRank == 3; HasAssociationTypeAny(Kinship) == 1
  HasAssociationType(BoRef, Kinship) == 1; HasFamilyRelationship(BoRef) == 1; HasFamilyRelationshipAny == 1
  HasParentRelationship(BoRef) == 1
  GetInCurrentLoc(Hold) == 1; GetInCurrentLocFormList(Friends) == 1; GetIsEditorLocation(Keep) == 1
  IsInSameCurrentLocAsRef(BoRef, None) == 1; HasSameEditorLocAsRef(BoRef, Town) == 1; LocationHasKeyword(Holy) == 1
  always LocationHasKeyword(Town) == 0; LocationHasRefType(Boss) == 1; HasRefType(Boss) == 1; GetInCell(Hall) == 1
  GetInSameCell(BoRef) == 1; GetDistance(BoRef) == 100; GetWithinDistance(BoRef, 100) == 1
  always GetWithinDistance(BoRef, 99) == 0; IsCloserToAThanB(GateRef, BoRef) == 1; GetPos(X) == 10; GetAngle(Z) > 89
  GetStartingPos(X) == 10; GetScale == 2; always BoRef.GetHeadingAngle(AnaRef) == -90; always GateRef.GetLockLevel == 50
Ring.SetPlayerKnows(True); PassGameTime(30); PassTime(3600); Game.ForceThirdPerson()
  PlayerKnows(Ring) == 1; GetCurrentTime >= 10; always GetCurrentTime < 10.01; GetDayOfWeek == 2; GetRealHoursPassed >= 2; IsPC1stPerson == 0
Errand.SetStage(20); Errand.SetStage(10); (Errand as Tally).Count = 3; (AnaRef as Counter).IsSet = True
  GetStage(Errand) == 20; GetStageDone(Errand, 10) == 1; GetQuestRunning(Errand) == 1; GetQuestCompleted(Errand) == 1
  BoRef.GetIsAliasRef(1) == 1; GetVMQuestVariable(Errand, ::Count_var) == 3
  GetVMScriptVariable(AnaRef, ::IsSet_var) == 1; GetInCurrentLocAlias(0) == 1; GetIsEditorLocAlias(0) == 1
  IsInSameCurrentLocAsRefAlias(1, None) == 1; HasSameEditorLocAsRefAlias(1, None) == 1; LocAliasIsLocation(0, Keep) == 1
  LocAliasHasKeyword(0, Holy) == 1; GetLocAliasRefTypeAliveCount(0, Boss) == 1; Alias(1).GetIsID(Bo) == 1
  GetDistance(Alias(1)) == 100
Errand.Start(); Keep.SetCleared(); Keep.SetKeywordData(Town, 4); AnaRef.Kill(BoRef); player.MoveTo(BoRef)
  GetLocationCleared(Keep) == 1; GetLocationAliasCleared(0) == 1; GetKeywordDataForLocation(Keep, Town) == 4
  GetKeywordDataForAlias(0, Town) == 4; GetKeywordDataForCurrentLocation(Town) == 4; GetRefTypeDeadCount(Keep, Boss) == 1
  GetRefTypeAliveCount(Keep, Boss) == 0; GetLocAliasRefTypeDeadCount(0, Boss) == 1; IsLocationLoaded(Keep) == 1
  IsLocAliasLoaded(0) == 1; GetDead == 1; GetDeadCount(Ana) == 1; IsKiller(BoRef) == 1; HasLoaded3D == 1
  IsPlayerInRegion(Absent.esm|0x901) == 1; GetInCellParam(Hall, PlayerRef) == 1
player.MoveTo(BoRef)
  GetLineOfSight(BoRef) == 1; GetDetected(BoRef) == 1
SedgeWorld.MoveToCell(AnaRef, Shore); Drizzle.ForceActive()
  GetInWorldspace(Isle) == 1; GetInWorldspace(Friends) == 1; IsInInterior == 0; GetIsCurrentWeather(Drizzle) == 1
  IsRaining == 1; IsPleasant == 0; always IsInSameCurrentLocAsRef(BoRef, Town) == 1
  always IsInSameCurrentLocAsRef(BoRef, None) == 0
SedgePlayer.SetWeather(1)
  IsCloudy == 1
SedgePlayer.SetWeather(3)
  IsSnowing == 1
AnaRef.SetAnimationVariableInt("n", 3); AnaRef.SetAnimationVariableFloat("f", 0.5); SedgeWorld.Link(AnaRef, BoRef, Holy)
  GetGraphVariableInt(n) == 3; GetGraphVariableFloat(f) == 0.5; HasLinkedRef(Holy) == 1; IsLinkedTo(BoRef, Holy) == 1
  LinkedRef(Holy).GetIsID(Bo) == 1
AnaRef.Disable(); GateRef.SetDestroyed(); GateRef.AddToMap(); AnaRef.IgnoreFriendlyHits(); StoolRef.Delete()
  GetDisabled == 1; GateRef.GetDestroyed == 1; GateRef.GetMapMarkerVisible == 1; GetIgnoreFriendlyHits == 1
  StoolRef.DoesNotExist == 1
States("alarmed,arresting,being ridden,commanded,flying,guard,in iron sights,on mount,running,sneaking,sprinting")
  GetAlarmed == 1; GetArrestingActor == 1; IsBeingRidden == 1; IsCommandedActor == 1; GetIsFlying == 1; GetFlyingState == 2
  IsGuard == 1; IsRidingMount == 1; IsRunning == 1; IsSneaking == 1; IsSprinting == 1
States("swimming,trespassing,weapon drawn,sleeping"); AnaRef.SetAlert(); AnaRef.SetGhost(); AnaRef.SetUnconscious()
  IsSwimming == 1; IsTrespassing == 1; IsWeaponMagicOut == 1; IsWeaponOut == 1; GetSleeping == 3; GetIsAlerted == 1
  GetIsGhost == 1; GetUnconscious == 1
AnaRef.SetPlayerTeammate(); AnaRef.SetBribed(); AnaRef.SetIntimidated(); AnaRef.SetAllowFlying(False); Ana.SetProtected()
  GetPlayerTeammate == 1; GetPlayerTeammateCount == 1; IsBribedbyPlayer == 1; IsIntimidatedbyPlayer == 1
  IsAllowedToFly == 0; IsProtected == 1
Ana.SetEssential(); AnaRef.SetNoBleedoutRecovery(True); AnaRef.Kill(); SedgeWorld.SetLightLevel(AnaRef, 20)
  IsEssential == 1; GetNoBleedoutRecovery == 1; IsBleedingOut == 1; GetLightLevel == 20
player.SetRace(Elf); SedgeWorld.SetFemale(player); player.GetActorBase().SetClass(Ana.GetClass()); Undead()
  GetPCIsRace(Elf) == 1; GetPCIsSex(Female) == 1; GetPCIsClass(Absent.esm|0x900) == 1; SameRaceAsPC == 1; IsUndead == 1
AnaRef.SetAV("Health", 200); AnaRef.ModAV("Health", 200); AnaRef.DamageAV("Health", 100); AnaRef.DamageAV("Stamina", 999)
  GetActorValue(Health) == 300; GetBaseActorValue(Health) == 200; GetPermanentActorValue(Health) == 400
  GetActorValuePercent(Health) == 0.75; GetHealthPercentage == 0.75; GetStaminaPercentage < 0
AnaRef.SetFactionRank(Watch, 2); player.AddToFaction(Watch); Watch.SetPlayerExpelled(); Thieves.SetPlayerEnemy()
  GetInFaction(Watch) == 1; GetFactionRank(Watch) == 2; always GetFactionRank(Thieves) == -1; GetPCInFaction(Watch) == 1
  SameFactionAsPC == 1; SameFaction(PlayerRef) == 1; GetPCExpelled(Watch) == 1; GetPCEnemyofFaction(Thieves) == 1
  GetFactionRelation(BoRef) == 1; IsHostileToActor(BoRef) == 1
BoRef.StartCombat(AnaRef)
  IsInCombat(0) == 1; GetCombatState == 1; IsCombatTarget(BoRef) == 1; BoRef.GetCombatTargetHasKeyword(Holy) == 1
  CombatTarget.GetIsID(Bo) == 1
AnaRef.SetCrimeFaction(Watch); Watch.SetCrimeGold(5); Watch.SetCrimeGoldViolent(40); player.AddItem(Gold001, 45)
  GetIsCrimeFaction(Watch) == 1; GetCrimeGold(None) == 45; GetCrimeGoldViolent(Watch) == 40
  GetCrimeGoldNonviolent(Watch) == 5; CanPayCrimeGold == 1
AnaRef.AddItem(Ring, 3); AnaRef.AddItem(Gold001, 9); AnaRef.AddItem(GateKey); Ring.SetWeight(500); BoRef.AddItem(StoolRef)
  GetItemCount(Ring) == 3; always GetItemCount(None) == 0; GetKeywordItemCount(Holy) == 3; GetGold == 9
  IsOverEncumbered == 1; StoolRef.GetInContainer(BoRef) == 1
AnaRef.EquipItem(Mail); AnaRef.EquipItem(Bow); AnaRef.DrawWeapon()
  GetEquipped(Mail) == 1; WornHasKeyword(Holy) == 1; WornApparelHasKeywordCount(Holy) == 1; GetEquippedItemType(Right) == 7
  IsWeaponInList(Arms) == 1; HasTwoHandedWeaponEquipped == 1; IsWeaponOut == 2
AnaRef.EquipItem(Buckler); AnaRef.DrawWeapon(); BoRef.EquipItem(Torch)
  IsShieldOut == 1; BoRef.IsTorchOut == 1
AnaRef.EquipSpell(Shine, 0); AnaRef.AddShout(Roar); AnaRef.AddPerk(Case0); Shine.Cast(AnaRef); Rot.Cast(AnaRef)
  HasSpell(Shine) == 1; HasShout(Roar) == 1; HasPerk(Case0) == 1; HasMagicEffect(Glow) == 1; HasMagicEffectKeyword(Holy) == 1
  IsSpellTarget(Shine) == 1; GetDisease == 1; HasEquippedSpell(Left) == 1; always HasEquippedSpell(Right) == 0
  IsCurrentSpell(Shine, Left) == 1; SpellHasKeyword(Left, Holy) == 1
GateRef.Lock(False); GateRef.SetOpen(); SedgeWorld.Sit(AnaRef, StoolRef); GateRef.SetActorOwner(Bo)
  GateRef.GetLocked == 0; GateRef.GetOpenState == 1; GetSitting == 3; IsCurrentFurnitureRef(StoolRef) == 1
  IsCurrentFurnitureObj(Stool) == 1
`,
  fallout4: `
Errand.Start(); (AnaRef as Counter).IsSet = True
  GetInCurrentLocation(Hold) == 1; GetInCurrentLocationAlias(0) == 1; GetInCurrentLocationFormList(Friends) == 1
  GetIsEditorLocationAlias(0) == 1; IsInSameCurrentLocationAsRef(BoRef, None) == 1; IsInSameSpace(BoRef) == 1
  IsInSameCurrentLocationAsRefAlias(1, None) == 1; HasSameEditorLocationAsRef(BoRef, None) == 1
  HasSameEditorLocationAsRefAlias(1, None) == 1; LocationAliasIsLocation(0, Keep) == 1; LocationAliasHasKeyword(0, Holy) == 1
  GetLocationAliasRefTypeAliveCount(0, Boss) == 1; GetVMScriptVariable(Counter, ::IsSet_var) == 1; HasVMScript(Counter) == 1
  always IsWindowsPC == 1; LevelMinusPCLevel == 6; HasKeyword(Holy) == 1; HasRefType(Boss) == 1
Errand.Start(); Keep.SetCleared(); AnaRef.Kill(BoRef); player.MoveTo(BoRef)
  GetCurrentLocationCleared == 1; GetLocationAliasRefTypeDeadCount(0, Boss) == 1; IsLocationAliasLoaded(0) == 1
  Killer.GetIsID(Bo) == 1
AnaRef.SetValue(Cheer, 20); AnaRef.ModValue(Cheer, 20); AnaRef.DamageValue(Cheer, 10); States("in iron sights,powered")
  GetValue(Cheer) == 30; GetBaseValue(Cheer) == 20; GetPermanentValue(Cheer) == 40; GetValuePercent(Cheer) == 0.75
  GetInIronSights(None) == 1; IsPowered == 1
AnaRef.AddItem(Steel, 4); AnaRef.AddItem(Ring, 2); AnaRef.AddItem(GateKey); player.EquipItem(Tome)
  GetComponentCount(Steel) == 4; GetInventoryValue == 60; HasKey(GateRef) == 1
SedgeWorld.Sit(AnaRef, StoolRef); GateRef.SetActorOwner(Bo); Game.TurnPlayerRadioOn(); Game.SetPlayerRadioFrequency(88)
  CurrentFurnitureHasKeyword(Holy) == 1; GateRef.IsOwnedBy(BoRef) == 1; always WouldBeStealing(GateRef) == 1
  always BoRef.WouldBeStealing(GateRef) == 0; IsPlayerRadioOn == 1; GetPlayerRadioFrequency == 88
`,
};
