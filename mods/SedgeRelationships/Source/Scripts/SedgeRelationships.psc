Scriptname SedgeRelationships extends Quest
{Relationships with the player that change by degrees: 100 points to each of the game's ranks.
A call with a None actor, an unregistered mod or a value out of range is logged and changes nothing.}

Import SedgeRelationshipsChecks

SedgeRelationshipsLedger Property Ledger Auto
{No part of the API.}

SedgeRelationships Function Get() Global
  {The object that has the functions below, or None if the mod is not installed.}
  Return Game.GetFormFromFile(0x800, "SedgeRelationships.esp") as SedgeRelationships
EndFunction

; Mods

Bool Function RegisterMod(String asModName)
  {Lets a mod change settings, in all saves. It wins over the mods registered before it. Calling again changes nothing.}
  Return CheckModName(asModName) && Ledger.Register(asModName)
EndFunction

Bool Function UnregisterMod(String asModName)
  {Removes a mod and its settings from all saves. Points stay.}
  Return CheckRegistered(Ledger, asModName) && Ledger.Unregister(asModName)
EndFunction

Bool Function IsModRegistered(String asModName)
  Return Ledger.IsRegistered(asModName)
EndFunction

; Keeping in step with the game's ranks

Int Function GetGlobalSyncMode()
  {The mode of NPCs that have none of their own: 0 no sync, 1 to the game, 2 from the game, 3 both ways.}
  Ledger.Refresh()
  Return Ledger.SyncModeOf(Ledger.EVERYONE)
EndFunction

Bool Function SetGlobalSyncMode(Int aiSyncMode, String asModName)
  {Holds in all saves.}
  Return CheckSyncMode(aiSyncMode) && CheckRegistered(Ledger, asModName) && Ledger.ShareSyncMode(asModName, aiSyncMode)
EndFunction

Int Function GetSyncMode(Actor akNPC)
  {The NPC's own mode, or -1 if it has none.}
  If !CheckActor(akNPC)
    Return -1
  EndIf
  Return Ledger.SettingOf(Ledger.FindRow(akNPC), Ledger.SYNC_MODE) as Int
EndFunction

Bool Function SetSyncMode(Actor akNPC, String asModName, Int aiSyncMode = 1)
  If !CheckSyncMode(aiSyncMode) || !CheckRegistered(Ledger, asModName) || !Ledger.Admit(akNPC)
    Return False
  EndIf
  Return Ledger.Choose(asModName, Ledger.FindRow(akNPC), Ledger.SYNC_MODE, aiSyncMode)
EndFunction

; Points

Float Function GetRelationshipPoints(Actor akNPC)
  {From -499 to 499.}
  If !Ledger.Admit(akNPC)
    Return 0.0
  EndIf
  Return Ledger.ReadPoints(akNPC)
EndFunction

Int Function GetRelationshipRank(Actor akNPC)
  {The rank of the NPC's points, from -4 to 4, whether or not the game's rank follows them.}
  Return (GetRelationshipPoints(akNPC) as Int) / 100
EndFunction

Float Function ModRelationship(Actor akNPC, Int auiRelationshipPoints, Bool abIsSurplusCarryingOver = True)
  {Adds points, times the multiplier of the step that they fall in, and returns the new total.
  What is left at a multiple of 100 goes on at the next multiplier, or is dropped if it does not carry over.}
  If !Ledger.Admit(akNPC)
    Return 0.0
  EndIf
  Return Ledger.AddPoints(akNPC, auiRelationshipPoints, abIsSurplusCarryingOver)
EndFunction

Float Function SetRelationship(Actor akNPC, Int auiRelationshipPoints, String asModName)
  {Sets the points, from -499 to 499, with no multiplier. Returns what the NPC now has, which the cap may limit.}
  If !CheckRange("the points", auiRelationshipPoints, -499, 499) || !CheckRegistered(Ledger, asModName) || !Ledger.Admit(akNPC)
    Return Ledger.StoredPoints(akNPC)
  EndIf
  Return Ledger.SetPoints(akNPC, auiRelationshipPoints)
EndFunction

; Multipliers. A step is from one rank to the next, up or down; ranks -5 and 5 stand for the ends of the scale.

Float Function GetGlobalRelationshipMulti(Int auiFromRelationshipRank, Int auiToRelationshipRank)
  {The multiplier of NPCs that have none of their own for this step, or -1 if there is no such step.}
  If !CheckStep(auiFromRelationshipRank, auiToRelationshipRank)
    Return -1.0
  EndIf
  Return Ledger.MultiplierOf(Ledger.EVERYONE, auiFromRelationshipRank, auiToRelationshipRank)
EndFunction

Float Function SetGlobalRelationshipMulti(Int auiFromRelationshipRank, Int auiToRelationshipRank, Float aiMultiplierValue, String asModName)
  {Takes 0 to 65536. Returns the value, even if another mod's wins, or -1 if it was refused.}
  If !CheckStep(auiFromRelationshipRank, auiToRelationshipRank) || !CheckMultiplier(aiMultiplierValue) || !CheckRegistered(Ledger, asModName)
    Return -1.0
  EndIf
  Ledger.Choose(asModName, Ledger.EVERYONE, Ledger.StepKind(auiFromRelationshipRank, auiToRelationshipRank), aiMultiplierValue)
  Return aiMultiplierValue
EndFunction

Float Function GetRelationshipMulti(Actor akNPC, Int auiFromRelationshipRank, Int auiToRelationshipRank)
  {The NPC's own multiplier for this step, or -1 if it has none.}
  If !CheckActor(akNPC) || !CheckStep(auiFromRelationshipRank, auiToRelationshipRank)
    Return -1.0
  EndIf
  Return Ledger.SettingOf(Ledger.FindRow(akNPC), Ledger.StepKind(auiFromRelationshipRank, auiToRelationshipRank))
EndFunction

Float Function SetRelationshipMulti(Actor akNPC, Int auiFromRelationshipRank, Int auiToRelationshipRank, Float aiMultiplierValue, String asModName)
  {Takes 0 to 65536. Returns the value, even if another mod's wins, or -1 if it was refused.}
  If !CheckStep(auiFromRelationshipRank, auiToRelationshipRank) || !CheckMultiplier(aiMultiplierValue) || !CheckRegistered(Ledger, asModName) || !Ledger.Admit(akNPC)
    Return -1.0
  EndIf
  Ledger.Choose(asModName, Ledger.FindRow(akNPC), Ledger.StepKind(auiFromRelationshipRank, auiToRelationshipRank), aiMultiplierValue)
  Return aiMultiplierValue
EndFunction

; Caps

Bool Function SetRelationshipRankCap(Actor akNPC, Int aiMaxRelationshipRank, Int auiMinRelationshipRank, String asModName)
  {Holds the NPC's points within these ranks, from -4 to 4, the highest first. The default is 2 and -2.
  A cap widens when the game itself sets a rank beyond it.}
  If !CheckCap(aiMaxRelationshipRank, auiMinRelationshipRank) || !CheckRegistered(Ledger, asModName) || !Ledger.Admit(akNPC)
    Return False
  EndIf
  Return Ledger.SetCap(akNPC, asModName, aiMaxRelationshipRank, auiMinRelationshipRank)
EndFunction
