Scriptname SedgeRelationshipsLedger extends SedgeRelationshipsRules
{Changes the points of admitted NPCs, and keeps them in step with the game's ranks. Each change looks at the game's
rank, works on the points without letting go of the lock, and then sets the game's rank if it must.}

Int Property MOST_WAITS = 200 AutoReadOnly
{For a thread that is setting the game's rank. After ten seconds it is taken to have been cleaned out of the save.}

Float Function StoredPoints(Actor npc)
  {Without a look at the game's rank.}
  Int row = FindRow(npc)
  If row < 0
    Return 0.0
  EndIf
  Return CellAt(row, POINTS)
EndFunction

Float Function ReadPoints(Actor npc)
  Int row = CatchUp(npc)
  Float total = CellAt(row, POINTS)
  ; Another cap can have come to win since the points were stored.
  If Capped(row, total) == total
    Return total
  EndIf
  Return Commit(npc, row, total)
EndFunction

Float Function AddPoints(Actor npc, Int change, Bool carriesOver)
  Int row = CatchUp(npc)
  Return Commit(npc, row, Moved(row, Capped(row, CellAt(row, POINTS)), change, carriesOver))
EndFunction

Float Function SetPoints(Actor npc, Int total)
  Return Commit(npc, CatchUp(npc), total)
EndFunction

Bool Function SetCap(Actor npc, String modName, Int highest, Int lowest)
  Int row = CatchUp(npc)
  Float earlier = SettingOf(row, CAP)
  Bool isSet = Choose(modName, row, CAP, PackCap(highest, lowest))
  ; A mod that repeats its cap at every load does not undo what the game has done since.
  If SettingOf(row, CAP) != earlier
    ForgetWidening(row)
  EndIf
  ReadPoints(npc)
  Return isSet
EndFunction

Int Function CatchUp(Actor npc)
  {Takes in whatever the game has done to the NPC's rank, and returns its row with SEEN_RANK up to date.}
  Int row = FindRow(npc)
  Int waits = 0
  Bool isCurrent = False
  While !isCurrent
    Int turnBefore = CellAt(row, TURN) as Int
    Int gameRank = npc.GetRelationshipRank(PlayerRef)
    If CellAt(row, TURN) != turnBefore
      ; The rank changed during the frame that we waited, and what we read may be the old one.
      waits = 0
    ElseIf turnBefore % 2 == 0
      Notice(row, gameRank)
      isCurrent = True
    ElseIf waits < MOST_WAITS
      waits += 1
      Utility.WaitMenuMode(0.05)
    Else
      EndTurn(row, turnBefore, gameRank)
    EndIf
  EndWhile
  Return row
EndFunction

Function Notice(Int row, Int gameRank)
  If gameRank != CellAt(row, SEEN_RANK)
    SetCell(row, SEEN_RANK, gameRank)
    SetCell(row, TURN, CellAt(row, TURN) + 2)
    Widen(row, gameRank)
  EndIf
  Float syncedRank = CellAt(row, SYNCED_RANK)
  If gameRank == syncedRank
    Return
  EndIf
  ; The first sync starts from the game's rank whichever way it goes, or a gift would make a lover a stranger.
  Bool isFirst = syncedRank == NEVER_SYNCED
  Int mode = SyncModeOf(row)
  If mode >= FROM_GAME || (isFirst && mode == TO_GAME)
    SetCell(row, SYNCED_RANK, gameRank)
    Widen(row, gameRank)
    ; Rank 0 is where the game starts everyone, so it does not outweigh points that were earned without sync.
    If RankOf(CellAt(row, POINTS)) != gameRank && !(isFirst && gameRank == 0)
      SetCell(row, POINTS, gameRank * 100)
    EndIf
  EndIf
EndFunction

Float Function Commit(Actor npc, Int row, Float wanted)
  {The lock must have been kept since CatchUp.}
  Float total = Capped(row, wanted)
  SetCell(row, POINTS, total)
  Int rank = RankOf(total)
  If rank != CellAt(row, SEEN_RANK) && SyncModeOf(row) % 2 == TO_GAME
    Int ourTurn = (CellAt(row, TURN) as Int) + 1
    SetCell(row, TURN, ourTurn)
    npc.SetRelationshipRank(PlayerRef, rank)
    EndTurn(row, ourTurn, rank)
  EndIf
  Return total
EndFunction

Function EndTurn(Int row, Int oddTurn, Int gameRank)
  {Notes a rank as our own doing, so that the points do not follow it.}
  If CellAt(row, TURN) == oddTurn
    SetCell(row, TURN, oddTurn + 1)
    SetCell(row, SEEN_RANK, gameRank)
    SetCell(row, SYNCED_RANK, gameRank)
  EndIf
EndFunction
