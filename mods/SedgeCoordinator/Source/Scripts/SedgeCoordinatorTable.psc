Scriptname SedgeCoordinatorTable extends SedgeCoordinatorPart Hidden
{A part that keeps a row of numbers for each of any number of actors. A row never moves, and a free one is None.}

Int Property BLANK = -1 AutoReadOnly
{What a new row holds.}

Int Property ColumnCount = 1 Auto
{Set by the plugin. It is part of the save format.}

Form[] _actors
Int[] _cells

Int Function RowCount()
  Return _actors.Length
EndFunction

Int Function RowOf(Actor akActor)
  {Negative if there is none. Find is a single instruction, however long the array.}
  If _actors
    Return _actors.Find(akActor)
  EndIf
  Return -1
EndFunction

Actor Function ActorAt(Int aiRow)
  Return _actors[aiRow] as Actor
EndFunction

Int Function ValueAt(Int aiRow, Int aiColumn = 0)
  Return _cells[aiRow * ColumnCount + aiColumn]
EndFunction

Function SetValueAt(Int aiRow, Int aiColumn, Int aiValue)
  _cells[aiRow * ColumnCount + aiColumn] = aiValue
EndFunction

Int Function ClaimRow(Actor akActor)
  {The actor's row, new if need be. Other threads may run meanwhile, but none between the claim and the return.}
  While RowOf(akActor) < 0 && RowOf(None) < 0
    Grow()
  EndWhile
  Int iRow = RowOf(akActor)
  If iRow < 0
    iRow = RowOf(None)
    _actors[iRow] = akActor
    Int iColumn = ColumnCount
    While iColumn > 0
      iColumn -= 1
      SetValueAt(iRow, iColumn, BLANK)
    EndWhile
  EndIf
  Return iRow
EndFunction

Function FreeRow(Actor akActor)
  Int iRow = RowOf(akActor)
  If iRow >= 0
    _actors[iRow] = None
  EndIf
EndFunction

Function Grow()
  Int iRows = RowCount() * 2 + 8
  Form[] kActors = Utility.CreateFormArray(iRows)
  Int[] iCells = Utility.CreateIntArray(iRows * ColumnCount)
  Int iIndex = RowCount()
  If iIndex >= iRows
    Return
  EndIf
  ; SKSE's Resize functions would copy while other threads still write to the old arrays.
  While iIndex > 0
    iIndex -= 1
    kActors[iIndex] = _actors[iIndex]
  EndWhile
  iIndex = RowCount() * ColumnCount
  While iIndex > 0
    iIndex -= 1
    iCells[iIndex] = _cells[iIndex]
  EndWhile
  _actors = kActors
  _cells = iCells
EndFunction
