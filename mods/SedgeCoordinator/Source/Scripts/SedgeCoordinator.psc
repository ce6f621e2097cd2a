Scriptname SedgeCoordinator extends SedgeCoordinatorConstants
{Lets mods share the player: one scene at a time, counted blocks on controls, who is in charge, and who is near.
Call SedgeCoordinator.Get() for the API object. Its functions and inherited constants are the whole of the API.}

; Callers are compiled against these signatures, defaults and all, so a released one never changes.

Int Property SaveFormat = 1 Auto Hidden
{The layout of the parts' variables in this save, for a later version to migrate from.}

SedgeCoordinatorScenes Property ScenesPart Auto
SedgeCoordinatorBlocks Property BlocksPart Auto
SedgeCoordinatorMasters Property MastersPart Auto
SedgeCoordinatorStatus Property StatusPart Auto
SedgeCoordinatorGear Property GearPart Auto
SedgeCoordinatorNearby Property NearbyPart Auto
SedgeCoordinatorLeash Property LeashPart Auto
SedgeCoordinatorDispositions Property DispositionsPart Auto

SedgeCoordinator Function Get() Global
  {The API object, or None if the mod is not installed.}
  Return Game.GetFormFromFile(0x800, "SedgeCoordinator.esp") as SedgeCoordinator
EndFunction

String Function GetModVersion()
  Return "1.0.0"
EndFunction

; Scenes

Bool Function IsPlayerCriticallyBusy(Bool bIncludeBleedout = True)
  {Whether the player cannot move, or is in a scene or a conversation. In bleedout, the answer is bIncludeBleedout.}
  Return StatusPart.IsBusy(bIncludeBleedout)
EndFunction

Int Function SceneStarting(String szSceneName, Int iSceneTimeout, Int iWaitMs = 0)
  {Takes the scene lock for at most iSceneTimeout seconds: SUCCESS, or FAIL if it is still taken after iWaitMs.}
  Return ScenesPart.Take(szSceneName, iSceneTimeout, iWaitMs)
EndFunction

Int Function SceneContinue(String szSceneName, Int iSceneTimeout)
  {Starts the holder's timeout anew: SUCCESS, or FAIL if this scene does not hold the lock.}
  Return ScenesPart.Extend(szSceneName, iSceneTimeout)
EndFunction

Function SceneDone(String szSceneName)
  {Frees the lock, if this scene holds it.}
  ScenesPart.Release(szSceneName)
EndFunction

String Function GetCurrentScene()
  {The scene that holds the lock, or "".}
  Return ScenesPart.GetHolder()
EndFunction

; Blocks. Each lasts until it has had as many calls to Restore as to Block.

Function BlockHealthRegen()
  BlocksPart.Change("HealRate", True)
EndFunction

Function RestoreHealthRegen()
  BlocksPart.Change("HealRate", False)
EndFunction

Function BlockMagickaRegen()
  BlocksPart.Change("MagickaRate", True)
EndFunction

Function RestoreMagickaRegen()
  BlocksPart.Change("MagickaRate", False)
EndFunction

Function BlockMagicaRegen()
  BlockMagickaRegen()
EndFunction

Function RestoreMagicaRegen()
  RestoreMagickaRegen()
EndFunction

Function BlockStaminaRegen()
  BlocksPart.Change("StaminaRate", True)
EndFunction

Function RestoreStaminaRegen()
  BlocksPart.Change("StaminaRate", False)
EndFunction

Function DisableMagicka(Bool bDisable = True)
  {Empties the player's magicka and stops its regeneration. False undoes one such call.}
  BlocksPart.Change("Magicka", bDisable)
EndFunction

Function DisableMagica(Bool bDisable = True)
  DisableMagicka(bDisable)
EndFunction

Function DisableStamina(Bool bDisable = True)
  {Empties the player's stamina and stops its regeneration. False undoes one such call.}
  BlocksPart.Change("Stamina", bDisable)
EndFunction

Function BlockFastTravel()
  BlocksPart.Change("FastTravel", True)
EndFunction

Function RestoreFastTravel()
  BlocksPart.Change("FastTravel", False)
EndFunction

Function BlockMovement()
  BlocksPart.Change("Movement", True)
EndFunction

Function RestoreMovement()
  BlocksPart.Change("Movement", False)
EndFunction

Function BlockFighting()
  BlocksPart.Change("Fighting", True)
EndFunction

Function RestoreFighting()
  BlocksPart.Change("Fighting", False)
EndFunction

Function BlockCameraSwitch()
  BlocksPart.Change("CameraSwitch", True)
EndFunction

Function RestoreCameraSwitch()
  BlocksPart.Change("CameraSwitch", False)
EndFunction

Function BlockLooking()
  BlocksPart.Change("Looking", True)
EndFunction

Function RestoreLooking()
  BlocksPart.Change("Looking", False)
EndFunction

Function BlockSneaking()
  BlocksPart.Change("Sneaking", True)
EndFunction

Function RestoreSneaking()
  BlocksPart.Change("Sneaking", False)
EndFunction

Function BlockMenu()
  BlocksPart.Change("Menu", True)
EndFunction

Function RestoreMenu()
  BlocksPart.Change("Menu", False)
EndFunction

Function BlockActivate()
  BlocksPart.Change("Activate", True)
EndFunction

Function RestoreActivate()
  BlocksPart.Change("Activate", False)
EndFunction

Function BlockJournal()
  BlocksPart.Change("Journal", True)
EndFunction

Function RestoreJournal()
  BlocksPart.Change("Journal", False)
EndFunction

; Masters

Actor Function GetMaster(Int iMasterDistance = 1, Int iInstance = 1)
  {The distant master for MD_DISTANT, and the close one for anything else. iInstance has no effect.}
  Return MastersPart.GetMaster(iMasterDistance)
EndFunction

String Function GetMasterMod(Int iMasterDistance = 1, Int iInstance = 1)
  {The name that this master's mod gave to SetMaster, or "".}
  Return MastersPart.GetMod(iMasterDistance)
EndFunction

Int Function SetMaster(Actor aNewMaster, String szMod, Int iPermissions, Int iMasterDistance = 4, \
    Bool bOverride = False)
  {Puts an actor in charge of the player: SUCCESS, WARNING if it replaced another, or FAIL. The default is MD_CLOSE.}
  Return MastersPart.Register(aNewMaster, szMod, iPermissions, iMasterDistance, bOverride)
EndFunction

Int Function ClearMaster(Actor aMaster, Bool bEscaped = False)
  {SUCCESS, or WARNING if the actor was not a master. It sends no event, and bEscaped has no effect.}
  Return MastersPart.Clear(aMaster)
EndFunction

Int Function ChangeMasterDistance(Actor aMaster, Bool bMoveToDistant = True, Bool bOverride = False)
  {SUCCESS, WARNING if the master was there already or replaced another, or FAIL.}
  Return MastersPart.Move(aMaster, bMoveToDistant, bOverride)
EndFunction

Function AddPermission(Actor aMaster, Int iPermissionMask)
  MastersPart.ChangePermissions("AddPermission", aMaster, iPermissionMask, AP_ALL)
EndFunction

Function RemovePermission(Actor aMaster, Int iPermissionMask)
  MastersPart.ChangePermissions("RemovePermission", aMaster, AP_NONE, Math.LogicalNot(iPermissionMask))
EndFunction

Bool Function IsAllowed(Int iAction)
  {Whether every master permits every AP_ bit of iAction. Never True if the player is a child.}
  Return MastersPart.Permits(iAction)
EndFunction

; The player's status

Int Function GetNakedLevel()
  {The NS_ constant for what the player's clothing covers.}
  Return StatusPart.GetClothingLevel()
EndFunction

Bool Function IsPlayerBound(Bool bIncludeHidden = False, Bool bOnlyLocked = False)
  {Whether the player wears a restraint that can be seen, or with bIncludeHidden any. bOnlyLocked has no effect.}
  Return StatusPart.IsRestrained(bIncludeHidden)
EndFunction

Bool Function IsPlayerArmLocked()
  Return GearPart.IsArmLocked(StatusPart.AdultPlayer())
EndFunction

Bool Function IsPlayerBelted()
  Return GearPart.IsBelted(StatusPart.AdultPlayer())
EndFunction

Bool Function IsPlayerCollared()
  Return GearPart.IsCollared(StatusPart.AdultPlayer())
EndFunction

Bool Function IsPlayerGagged()
  Return GearPart.IsGagged(StatusPart.AdultPlayer())
EndFunction

Bool Function IsPlayerHobbled()
  Return GearPart.IsHobbled(StatusPart.AdultPlayer())
EndFunction

ObjectReference Function GetBdsmFurniture()
  {The restraining furniture that the player is in, such as a pillory, or None.}
  Return StatusPart.GetRestrainingFurniture()
EndFunction

Function SetBdsmFurnitureLocked(Bool bLocked = True)
  {Blocks the player's inventory until it is unlocked or the player is out of the furniture.}
  If !bLocked
    BlocksPart.LockFurniture(None)
    Return
  EndIf
  ObjectReference kFurniture = GetBdsmFurniture()
  If kFurniture
    BlocksPart.LockFurniture(kFurniture)
  Else
    BlocksPart.Refuse("SetBdsmFurnitureLocked", "the player is in no such furniture")
  EndIf
EndFunction

Int Function GetVulnerability(Actor aActor = None)
  {From 0 to 100, by the weights in the menu. None means the player, and anyone else scores 0.}
  Return StatusPart.GetVulnerability(aActor)
EndFunction

Int Function GetWeaponLevel()
  {0 if the player holds no weapon or hostile spell; otherwise from 1 to 99, for its power against the player's level.}
  Return StatusPart.GetWeaponLevel()
EndFunction

; Nearby actors. A distance of 0 is the whole radius. An actor needs any of iIncludeFlags, unless that is 0, and none
; of iExcludeFlags.

Form[] Function GetNearbyActorList(Float fMaxDistance = 0.0, Int iIncludeFlags = 0, Int iExcludeFlags = 0)
  Return NearbyPart.List(fMaxDistance, iIncludeFlags, iExcludeFlags)
EndFunction

Int[] Function GetNearbyActorFlags()
  {The flags for the latest GetNearbyActorList, which may be another mod's. Prefer GetNearbyActorsWithFlags.}
  Return NearbyPart.GetLastFlags()
EndFunction

Form[] Function GetNearbyActorsWithFlags(Int[] iFlags, Float fMaxDistance = 0.0, Int iIncludeFlags = 0, \
    Int iExcludeFlags = 0)
  {Returns as many actors as iFlags has room for, and writes their flags into it, where no other mod can change them.}
  Return NearbyPart.ListWithFlags(iFlags, fMaxDistance, iIncludeFlags, iExcludeFlags)
EndFunction

Actor Function GetRandomActor(Float fMaxDistance = 0.0, Int iIncludeFlags = 0, Int iExcludeFlags = 0)
  Return NearbyPart.GetRandom(fMaxDistance, iIncludeFlags, iExcludeFlags)
EndFunction

Actor Function GetNearestActor(Float fMaxDistance = 0.0, Int iIncludeFlags = 0, Int iExcludeFlags = 0)
  Return NearbyPart.GetNearest(fMaxDistance, iIncludeFlags, iExcludeFlags)
EndFunction

Bool Function IsActorNearby(Actor aActor)
  Return NearbyPart.Includes(aActor)
EndFunction

Int Function GetActorFlags(Actor aActor)
  {The actor's AF_ flags as of now, near or not. AF_NONE for a child.}
  Return NearbyPart.ReadFlags(aActor)
EndFunction

Actor Function GetPlayerTalkingTo()
  {The nearby actor that is in dialogue with the player, or None.}
  Return NearbyPart.GetSpeaker()
EndFunction

; The leash

Function SetLeashTarget(ObjectReference oLeashTarget)
  {Keeps the player near an actor or an object. None sets the player free.}
  LeashPart.SetTarget(oLeashTarget)
EndFunction

ObjectReference Function GetLeashTarget()
  Return LeashPart.GetTarget()
EndFunction

Function SetLeashLength(Int iLength)
  {In game units. The shortest length in the player's menu wins over a shorter one.}
  LeashPart.SetLength(iLength)
EndFunction

Function YankLeash(Float fDamageMultiplier = 1.0, Int iOverrideLeashStyle = 0, Bool bInterruptScene = True)
  {Pulls the player toward the target, at some cost in health. bInterruptScene has no effect.}
  LeashPart.Yank(fDamageMultiplier, iOverrideLeashStyle)
EndFunction

Int Function YankLeashWait(Int iTimeoutMs)
  {SUCCESS as soon as no yank is under way, or FAIL if one still is after iTimeoutMs.}
  Return LeashPart.AwaitYank(iTimeoutMs)
EndFunction

; Dispositions. One that is not set yet begins at random between iMinValue and iMaxValue; with an iMinValue of -1 it
; stays unset, and reads -1. An actor that is not known, and is not to be created, reads 50. Inc changes only a value
; that is within the range, keeps it there, and returns it.

Int Function GetActorAnger(Actor aActor, Int iMinValue = 50, Int iMaxValue = 50, Bool bCreateAsNeeded = False)
  Return DispositionsPart.Adjust("GetActorAnger", 0, aActor, 0, iMinValue, iMaxValue, bCreateAsNeeded)
EndFunction

Int Function IncActorAnger(Actor aActor, Int iDelta, Int iMinValue = 0, Int iMaxValue = 100, \
    Bool bCreateAsNeeded = False)
  Return DispositionsPart.Adjust("IncActorAnger", 0, aActor, iDelta, iMinValue, iMaxValue, bCreateAsNeeded)
EndFunction

Int Function GetActorConfidence(Actor aActor, Int iMinValue = 50, Int iMaxValue = 50, Bool bCreateAsNeeded = False)
  Return DispositionsPart.Adjust("GetActorConfidence", 1, aActor, 0, iMinValue, iMaxValue, bCreateAsNeeded)
EndFunction

Int Function IncActorConfidence(Actor aActor, Int iDelta, Int iMinValue = 0, Int iMaxValue = 100, \
    Bool bCreateAsNeeded = False)
  Return DispositionsPart.Adjust("IncActorConfidence", 1, aActor, iDelta, iMinValue, iMaxValue, bCreateAsNeeded)
EndFunction

Int Function GetActorDominance(Actor aActor, Int iMinValue = 50, Int iMaxValue = 50, Bool bCreateAsNeeded = False)
  Return DispositionsPart.Adjust("GetActorDominance", 2, aActor, 0, iMinValue, iMaxValue, bCreateAsNeeded)
EndFunction

Int Function IncActorDominance(Actor aActor, Int iDelta, Int iMinValue = 0, Int iMaxValue = 100, \
    Bool bCreateAsNeeded = False)
  Return DispositionsPart.Adjust("IncActorDominance", 2, aActor, iDelta, iMinValue, iMaxValue, bCreateAsNeeded)
EndFunction

Int Function GetActorInterest(Actor aActor, Int iMinValue = 50, Int iMaxValue = 50, Bool bCreateAsNeeded = False)
  Return DispositionsPart.Adjust("GetActorInterest", 3, aActor, 0, iMinValue, iMaxValue, bCreateAsNeeded)
EndFunction

Int Function IncActorInterest(Actor aActor, Int iDelta, Int iMinValue = 0, Int iMaxValue = 100, \
    Bool bCreateAsNeeded = False)
  Return DispositionsPart.Adjust("IncActorInterest", 3, aActor, iDelta, iMinValue, iMaxValue, bCreateAsNeeded)
EndFunction
