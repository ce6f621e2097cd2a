// The number of each flag and choice, from other sources than the one that the schema follows: CommonLibSSE for Skyrim,
// and for Fallout 4 CommonLibF4, Mutagen and Wrye Bash. Wrye Bash also settles two on which CommonLibSSE differs.
import { expect, test } from 'vitest';
import { made } from './support';

/**
 * Each line is a table, a record with `*` where the setting goes, and the field and the offset that it must land in.
 * After the colon, `name=N` is a flag and its bit. A key in brackets takes the choices that follow, counted from 0,
 * where `-` is a gap and `name=N` goes on from N.
 */
const SHARED = `
  globals {*} header: constant=6 deleted=5 compressed=18
  factions {*} DATA 0: hidden=0 specialCombat=1 tracksCrime=6 ignoresMurder=7 ignoresAssault=8 ignoresStealing=9 ignoresTrespass=10 ignoresCrimesAgainstMembers=11 usesDefaultBounties=12 ignoresPickpocketing=13 vendor=14 canOwn=15 ignoresWerewolves=16
  factions {"relations":[{*}]} XNAM 8: [reaction] neutral enemy ally friend
  messages {*} DNAM 0: box=0 autoDisplay=1
  leveledItems {*} LVLF 0: allLevels=0 eachItem=1 useAll=2 specialLoot=3
  quests {*} DNAM 0: startGameEnabled=0 addsIdleToHello=2 allowRepeatedStages=3 startsEnabled=4 runOnce=8 excludedFromExport=9 warnsOnAliasFailure=10
  quests {"stages":{"1":{*}}} INDX 2: startUp=1 shutDown=2 keepsInstanceData=3
  quests {"objectives":{"1":{*}}} FNAM 0: isOr=0
  quests {"objectives":{"1":{"targets":[{*}]}}} QSTA 4: ignoresLocks=0
  quests {"aliases":{"A":{"id":0,"reference":"PlayerRef",*}}} FNAM 0: reserves=0 optional=1 questObject=2 allowReuse=3 allowDead=4 inLoadedArea=5 essential=6 allowDisabled=7 storesText=8 allowReserved=9 protected=10 forcedByAliases=11 allowDestroyed=12 closest=13 usesStoredText=14 initiallyDisabled=15 allowCleared=16 clearsNameWhenRemoved=17 actorsOnly=18
  quests {"aliases":{"A":{"id":0,*}}} ALCL 0: [createLevel] easy medium hard veryHard none
  quests {"aliases":{"A":{"id":0,*}}} ALCA 3: [createWhere] at in=128
  quests {"eventConditions":[{"function":"IsSneaking",*}]} CTDA 20: [runOn] Subject Target Reference CombatTarget LinkedRef Alias PackageData Event CommandTarget EventCamera Killer
  quests {"eventConditions":[{"function":"IsSneaking",*}]} CTDA 0: [comparison] == !==32 >=64 >==96 <=128 <==160
  quests {"eventConditions":[{"function":"GetCrime",*}]} CTDA 16: [parameter2] Steal Pickpocket Trespass Attack Murder EscapeJail
  storyQuests {*} DNAM 0: random=0 warnsIfNoneStarts=1 allBeforeRepeating=16 sharesEvent=17 startsSeveral=18
  topics {"in":null,*} DATA 0: allBeforeRepeating=0
  topics {"in":null,*} DATA 1: [category] player command scene combat favor detection service misc
  responses {"in":null,*} ENAM 0: random=1 sayOnce=2 needsActivation=3 randomEnd=5 forcesSubtitle=9 movesWhileGreeting=10 noLipFile=11
  branches {"in":null,*} DNAM 0: topLevel=0 blocking=1 exclusive=2
  voiceTypes {*} DNAM 0: allowsDefaultDialogue=0 female=1
  scenes {"in":null,*} FNAM 0: beginsWithQuest=0 stopsQuest=1 showsAllText=2 repeats=3 interruptible=4 isPlayerDialogue=5 keepsPlayer=6
  scenes {"in":null,"actors":[{*}]} LNAM 0: noActivation=0 optional=1
  scenes {"in":null,"actors":[{*}]} DNAM 0: deathEnds=1 combatPauses=2 combatEnds=3 dialoguePauses=4 dialogueEnds=5 seenCombatPauses=6 seenCombatEnds=7
  scenes {"in":null,"actions":[{*}]} ANAM 0: [type] dialogue package timer playerDialogue startScene npcResponse radio
  scenes {"in":null,"layout":"-FNAM","actions":[{*}]} FNAM 0: facesTarget=15 looping=16 looksAtPlayer=17
  packages {*} PKDT 0: offersServices=0 mustComplete=2 keepsSpeedAtGoal=3 unlocksDoorsAtStart=6 unlocksDoorsAtEnd=7 continuesNearPlayer=9 oncePerDay=10 hasSpeed=13 sneaks=17 swims=18 ignoresCombat=20 weaponsUnequipped=21 weaponDrawn=23 noCombatAlert=27
  packages {*} PKDT 4: [type] package=18 template
  packages {*} PKDT 6: [speed] walk jog run fastWalk
  magicEffects {*} DATA 0: hostile=0 recovers=1 detrimental=2 snapsToNavmesh=3 noHitEvent=4 dispelsByKeyword=8 noDuration=9 noMagnitude=10 noArea=11 effectsPersist=12 gory=14 hidden=15 noRecast=17 powerScalesMagnitude=21 powerScalesDuration=22 painless=26 noHitEffect=27 survivesDeath=28
  magicEffects {*} DATA 64: [archetype] valueModifier script dispel cureDisease absorb dualValueModifier calm demoralize frenzy disarm commandSummoned invisibility light - - lock open boundWeapon summon detectLife telekinesis paralysis reanimate soulTrap turnUndead guide - cureParalysis cureAddiction curePoison concussion valueAndParts accumulateMagnitude stagger peakValueModifier cloak - slowTime rally enhanceWeapon spawnHazard etherealize banish spawnScriptedReference disguise
  magicEffects {*} DATA 80: [castType] constant fireAndForget concentration scroll
  magicEffects {*} DATA 84: [delivery] self contact aimed targetActor targetLocation
  magicEffects {*} DATA 140: [soundLevel] loud normal silent veryLoud
  magicEffects {"sounds":[{*}]} SNDD 0: [when] draw charge ready release loop hit
  spells {*} SPIT 4: manualCost=0 startingSpell=17 areaIgnoresSight=19 ignoresResistance=20 noAbsorbOrReflect=21 noDualCastChange=23
  spells {*} SPIT 8: [type] spell disease power lesserPower ability poison addiction=10 voice
  enchantments {*} ENIT 4: manualCost=0 extendsOnRecast=2
  enchantments {*} ENIT 20: [type] enchantment=6 staff=12
  potions {*} ENIT 4: manualValue=0 food=1 medicine=16 poison=17
  ingredients {*} ENIT 4: manualValue=0 food=1 referencesPersist=8
  perks {"entries":[{*}]} PRKE 0: [type] quest ability entryPoint
  perks {"layout":"-DATA","entries":[{*}]} DATA 1: [operation] - set add multiply addRange addActorValue absolute negativeAbsolute addLeveledList addActivateChoice selectSpell selectText setToActorValue multiplyByActorValue multiplyByOnePlusActorValue setText
  perks {"entries":[{"operation":"addActivateChoice",*}]} EPF3 0: runsAtOnce=0 replacesDefault=1
  armor {*} header: unplayable=2 shield=6
  lights {*} DATA 12: carried=1 flickers=3 offByDefault=5 pulses=7
  activators {*} header: hiddenFromLocalMap=9 hasDistantLod=15 randomAnimationStart=16 marker=23 obstacle=25
  activators {*} FNAM 0: noDisplacement=0 ignoredBySandbox=1
  activators {"destruction":{*}} DEST 5: vatsTargetable=0
  activators {"destruction":{"stages":[{*}]}} DSTD 3: capsDamage=0 disables=1 destroys=2 ignoresOutsideDamage=3
  doors {*} FNAM 0: automatic=1 hidden=2 minimalUse=3 sliding=4 closedToSearch=5
  containers {*} DATA 0: soundsWithAnimation=0 respawns=1 showsOwner=2
  furniture {*} MNAM 0: blocksActivation=25 perch=26 mustLeaveToTalk=27
  furniture {*} WBDT 0: [bench] none crafting weapons enchanting enchantingExperiment alchemy alchemyExperiment armor powerArmor robots
  npcs {*} ACBS 0: female=0 essential=1 facePreset=2 respawns=3 autoStats=4 unique=5 ignoredByStealthMeter=6 scalesWithPlayer=7 protected=11 summonable=14 doesNotBleed=16 overridesBleedout=18 oppositeGenderAnimations=19 simple=20 ghost=29 invulnerable=31
  npcs {*} AIDT 0: [aggression] unaggressive aggressive veryAggressive frenzied
  npcs {*} AIDT 1: [confidence] cowardly cautious average brave foolhardy
  npcs {*} AIDT 3: [morality] anyCrime violenceAgainstEnemies propertyCrime noCrime
  npcs {*} AIDT 5: [assistance] nobody allies friendsAndAllies
  races {*} DATA 32: playable=0 child=2 swims=6 flies=7 walks=8
  relationships {*} DATA 8: [rank] lover ally confidant friend acquaintance rival foe enemy archnemesis
  relationships {*} DATA 11: secret=7
  associations {*} DATA 0: family=0
  cells {*} header: persistent=10 offLimits=17 noWaiting=19
  cells {*} DATA 0: interior=0 hasWater=1 allowsTravel=2 noLodWater=3 public=5 handChanged=6 showsSky=7 usesSkyLighting=8
  worldspaces {*} DATA 0: small=0 noFastTravel=1 noLodWater=3 noLand=4 noSky=5 fixedSize=6 noGrass=7
  actors {"in":null,*} header: startsDead=9 persistent=10 disabled=11
  references {"in":null,"lock":{*}} XLOC 8: leveled=2
  references {"in":null,"mapMarker":{*}} FNAM 0: visible=0 allowsTravel=1
  weathers {*} DATA 11: pleasant=0 cloudy=1 rainy=2 snowy=3`;

const SKYRIM = `
  globals {*} FNAM 0: [type] float=102 long=108 short=115
  quests {*} DNAM 8: [type] none main magesGuild thievesGuild darkBrotherhood companions miscellaneous daedric side civilWar dawnguard dragonborn
  quests {"eventConditions":[{"function":"GetEquippedItemType",*}]} CTDA 12: [parameter1] Left Right Voice Instant
  topics {*} DATA 2: [subtype] custom forceGreet rumors scene=14 attack=26 hit=29 bleedOut=31 death=33 taunt=36
  responses {"in":null,*} CNAM 0: [favorLevel] none small medium large
  responses {"in":null,"lines":[{*}]} TRDT 0: [emotion] neutral anger disgust fear sad happy surprise puzzled
  magicEffects {*} DATA 64: [archetype] werewolfFeed=26 werewolf=36 grabActor=45 vampireLord
  perks {"layout":"-DATA","entries":[{*}]} DATA 0: [entryPoint] calculateWeaponDamage modBuyPrices=8 getMaxCarryWeight=10 activate=14 modSpellMagnitude=29 modSpellDuration modAttackDamage=35 modIncomingDamage modSpellCost=38 applyCombatHitSpell=51 modSellPrices=60 filterActivation=74 setActivateLabel=81 modArmorRating=85 allowMountActor=91
  books {*} DATA 0: teachesSkill=0 cannotBeTaken=1 teachesSpell=2
  books {*} DATA 1: [type] book note=255
  ammo {*} DATA 4: ignoresResistance=0 npcsOnly=1 arrow=2
  armor {*} BOD2 4: [weightClass] light heavy clothing
  soulGems {*} SOUL 0: [soul] none petty lesser common greater grand
  soulGems {*} header: holdsPeople=17
  weapons {*} DNAM 0: [type] handToHand sword dagger axe mace greatsword battleaxe bow staff crossbow
  weapons {*} DNAM 12: ignoresResistance=0 cannotBeDropped=3 npcsOnly=7
  weapons {*} DNAM 40: playerOnly=0 npcsUseAmmo=1 minorCrime=4 fixedRange=5 notInNormalCombat=6 notHostile=12 bound=13
  npcs {*} ACBS 18: inheritsTraits=0 inheritsStats=1 inheritsFactions=2 inheritsSpells=3 inheritsAi=4 inheritsPackages=5 inheritsBaseData=7 inheritsItems=8 inheritsScripts=9 inheritsDefaultPackages=10 inheritsAttacks=11 inheritsKeywords=12`;

const FALLOUT4 = `
  quests {*} DNAM 8: [type] none main brotherhood institute minutemen railroad miscellaneous side
  topics {"in":null,*} DATA 2: [subtype] custom forceGreet rumors scene=17 attack=25 hit=28 bleedOut=30 death=32 taunt=34 goodbye=87 hello shared=99 idle=104 greeting=118
  responses {"in":null,*} header: isGroup=6
  responses {"in":null,*} ENAM 0: startsSceneAtEnd=0 endsScene=6 forceGreetHello=7 addressesPlayer=8
  responses {"in":null,*} INCC 0: [challenge] none easy medium hard alwaysSucceeds easyRepeatable mediumRepeatable hardRepeatable
  magicEffects {*} DATA 64: [archetype] darkness=13 nightEye damage=45 immunity permanentReanimate jetpack chameleon
  perks {"layout":"-DATA","entries":[{*}]} DATA 0: [entryPoint] modBreathTimer setMaxCarryWeight=10 activate=14 modSpellMagnitude=29 modWeaponAttackDamage=35 applyCombatHitSpell=51 setActivateLabel=81 modCharismaChallengeChance=95 modVatsHitChance=123 setUndetectable=128 setFatigueToApMult=157
  books {*} DNAM 0: teachesSkill=0 cannotBeTaken=1 teachesSpell=2
  ammo {*} DNAM 4: ignoresResistance=0 npcsOnly=1
  objectMods {*} header: legendary=4 collection=7
  weapons {*} DNAM 48: playerOnly=0 npcsUseAmmo=1 minorCrime=4 fixedRange=5 notInNormalCombat=6 criticalOnDeath=8 notHostile=12 bound=13 ignoresResistance=14 automatic=15 cannotBeDropped=17 npcsOnly=20 hasScope=21 boltAction=22
  weapons {*} DNAM 54: [type] handToHand sword dagger axe mace greatsword battleaxe bow staff gun grenade mine
  weapons {*} MASE 0: [meleeSpeed] verySlow slow medium fast veryFast`;

const cases = Object.entries({ skyrim: SHARED + SKYRIM, fallout4: SHARED + FALLOUT4 }).flatMap(([game, lines]) =>
  lines
    .trim()
    .split(/\n\s*/)
    .map((line) => {
      const [, table, shape, signature, offset = '0', key, names] =
        /^(\w+) (\S+) (\w+)(?: (\d+))?: (?:\[(\w+)\] )?(.*)$/.exec(line);
      return { game, table, shape, signature, offset: Number(offset), key, names: names.split(' ') };
    }),
);

test.each(cases)('$game: $table, $signature at $offset', ({ game, table, shape, signature, offset, key, names }) => {
  const bytesWith = (setting: string) => {
    const record = shape.replace('*', setting).replace('{', '{"id":"0x800",');
    const [{ raw, fields }] = made(`{"format":2,"${table}":{"R":${record}}}`, game).records;
    const bytes =
      signature === 'header'
        ? new Uint8Array(Uint32Array.of(raw.flags).buffer)
        : fields.find((one) => one.signature === signature).bytes;
    return Buffer.concat([bytes, Buffer.alloc(4)]);
  };
  let next = 0;
  for (const word of names) {
    const [, name, given] = /^(.+?)(?:=(\d+))?$/.exec(word);
    const number = given === undefined ? next : Number(given);
    next = number + 1;
    if (name === '-') continue;
    if (key) expect([name, bytesWith(`"${key}":"${name}"`)[offset]]).toEqual([name, number]);
    else {
      const [on, off] = [true, false].map((value) => bytesWith(`"${name}":${value}`).readUInt32LE(offset));
      // One flag brings another with it by default.
      const changed = (on ^ off) & ~(name === 'startGameEnabled' ? 0x10 : 0);
      expect([name, changed >>> 0]).toEqual([name, 2 ** number]);
    }
  }
});
