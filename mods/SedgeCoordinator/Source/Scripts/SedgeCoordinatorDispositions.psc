Scriptname SedgeCoordinatorDispositions extends SedgeCoordinatorTable Hidden
{How each known NPC feels about the player. The columns are anger, confidence, dominance and interest.}

Int Property UNKNOWN = 50 AutoReadOnly
{What is said of an actor that has no row.}

Int Function Adjust(String asCall, Int aiColumn, Actor akActor, Int aiDelta, Int aiMin, Int aiMax, Bool abCreates)
  {Reads a disposition, after adding a change that may be 0.}
  If !Accepts(asCall, akActor)
    If IsChildActor(akActor)
      FreeRow(akActor)
    EndIf
    Return UNKNOWN
  ElseIf aiMin < BLANK || aiMin > aiMax
    Refuse(asCall, aiMin + " to " + aiMax + " is not a range of dispositions")
    Return Peek(akActor, aiColumn)
  ElseIf RowOf(akActor) < 0 && !abCreates
    Return UNKNOWN
  EndIf

  Int iFirst = BLANK
  If aiMin != BLANK && (RowOf(akActor) < 0 || Peek(akActor, aiColumn) == BLANK)
    iFirst = Utility.RandomInt(aiMin, aiMax)
  EndIf
  Int iRow = ClaimRow(akActor)
  Int iValue = ValueAt(iRow, aiColumn)
  If iValue == BLANK
    iValue = iFirst
  EndIf
  If iValue != BLANK && iValue >= aiMin && iValue <= aiMax
    ; The change is limited, not the sum, which could overflow.
    iValue += Clamp(aiDelta, Clamp(aiMin, 0, aiMax) - iValue, aiMax - iValue)
  EndIf
  SetValueAt(iRow, aiColumn, iValue)
  Return iValue
EndFunction

Int Function Peek(Actor akActor, Int aiColumn)
  Int iRow = RowOf(akActor)
  If iRow < 0
    Return UNKNOWN
  EndIf
  Return ValueAt(iRow, aiColumn)
EndFunction
