Scriptname SedgeRelationshipsNpcs extends SedgeRelationshipsRegistry Hidden
{A row of numbers for each NPC that a mod has named. Rows count from 1, and an NPC keeps its row for good.
Only Admit lets go of the lock.}

Actor Property PlayerRef Auto

; The columns
Int Property POINTS = 0 AutoReadOnly
Int Property SEEN_RANK = 1 AutoReadOnly
{The game's rank when we last looked.}
Int Property SYNCED_RANK = 2 AutoReadOnly
{The game's rank when the points last followed it, or it them, or else NEVER_SYNCED.}
Int Property WIDENED_UP = 3 AutoReadOnly
{How far above rank -4 the game has pushed the top of the cap, so that 0 is not at all.}
Int Property WIDENED_DOWN = 4 AutoReadOnly
{Likewise for the bottom, below rank 4.}
Int Property TURN = 5 AutoReadOnly
{Goes up whenever the game's rank is seen to change, and is odd while a thread is changing it.}
Int Property COLUMNS = 6 AutoReadOnly

Int Property NEVER_SYNCED = 9 AutoReadOnly

Int rowCount
Form[] npcs
; Kept so that the menu can search without waiting a frame for each name.
String[] npcNames
Float[] cells

Int Function CountRows()
  Return rowCount
EndFunction

Int Function FindRow(Actor npc)
  {-1 if the NPC has none. Find is one instruction, and unlike a table of form ids it outlasts a change of load order.}
  If rowCount == 0 || !npc
    Return -1
  EndIf
  Return npcs.Find(npc)
EndFunction

Actor Function NpcAt(Int row)
  {None if the NPC's plugin is gone.}
  Return npcs[row] as Actor
EndFunction

String Function NameAt(Int row)
  If npcNames[row] == ""
    Return "Unnamed " + row
  EndIf
  Return npcNames[row]
EndFunction

Float Function CellAt(Int row, Int column)
  Return cells[row * COLUMNS + column]
EndFunction

Function SetCell(Int row, Int column, Float value)
  cells[row * COLUMNS + column] = value
EndFunction

Bool Function Admit(Actor npc)
  {Sees that the NPC has a row, or logs why it cannot.}
  If FindRow(npc) >= 0
    Return True
  ElseIf !SedgeRelationshipsChecks.CheckActor(npc)
    Return False
  ElseIf npc == PlayerRef
    Return SedgeRelationshipsChecks.Refuse("the actor is the player; pass the NPC")
  ElseIf !npc.GetActorBase().IsUnique()
    ; The game keeps ranks by base, and could never unload or delete a bandit that we held on to.
    Return SedgeRelationshipsChecks.Refuse(npc + " is not a unique NPC")
  EndIf
  String name = npc.GetDisplayName()
  MakeRow()
  If FindRow(npc) < 0
    rowCount += 1
    npcs[rowCount] = npc
    npcNames[rowCount] = name
    SetCell(rowCount, SYNCED_RANK, NEVER_SYNCED)
  EndIf
  Return True
EndFunction

Function MakeRow()
  While rowCount + 1 >= npcs.Length
    Int capacity = NextCapacity(npcs.Length)
    Form[] newNpcs = Utility.CreateFormArray(capacity)
    String[] newNames = Utility.CreateStringArray(capacity)
    Float[] newCells = Utility.CreateFloatArray(capacity * COLUMNS)
    If capacity > npcs.Length
      npcs = CopyForms(npcs, newNpcs)
      npcNames = CopyStrings(npcNames, newNames)
      cells = CopyFloats(cells, newCells)
    EndIf
  EndWhile
EndFunction
