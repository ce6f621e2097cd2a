Scriptname SedgeRelationshipsRules extends SedgeRelationshipsNpcs Hidden
{The sync mode, multipliers and cap that hold for a row, and what they do to points. Nothing here lets go of the lock.}

Int Property TO_GAME = 1 AutoReadOnly
Int Property FROM_GAME = 2 AutoReadOnly
Int Property BOTH_WAYS = 3 AutoReadOnly

Float Property ROUNDING = 0.001 AutoReadOnly
{Points this close to a rank have reached it: a hundred gains of 0.1 times 10 must make a friend.}

Int Function RankOf(Float total)
  Return (total as Int) / 100
EndFunction

Float Function OwnOrGlobal(Int row, Int kind)
  Float value = SettingOf(row, kind)
  If value < 0.0
    Return SettingOf(EVERYONE, kind)
  EndIf
  Return value
EndFunction

Int Function SyncModeOf(Int row)
  Int mode = OwnOrGlobal(row, SYNC_MODE) as Int
  If mode < 0
    Return BOTH_WAYS
  EndIf
  Return mode
EndFunction

Float Function MultiplierOf(Int row, Int fromRank, Int toRank)
  Float multiplier = OwnOrGlobal(row, StepKind(fromRank, toRank))
  If multiplier >= 0.0
    Return multiplier
  EndIf
  ; By default a step that ends at rank 0 counts double, and each rank further out halves that.
  multiplier = 2.0
  Int distance = toRank
  If distance < 0
    distance = -distance
  EndIf
  While distance > 0
    multiplier /= 2.0
    distance -= 1
  EndWhile
  Return multiplier
EndFunction

Float Function Moved(Int row, Float total, Int change, Bool carriesOver)
  {The points after a change, before the cap.}
  ; A fall is worked out as a rise on the mirrored scale.
  Int direction = 1
  If change < 0
    direction = -1
  EndIf
  Float position = total * direction
  Float unspent = (change as Float) * direction
  Int step = RankOf(position + 500.0) - 5
  While unspent > 0.0 && step < 5
    Float multiplier = MultiplierOf(row, step * direction, (step + 1) * direction)
    Float boundary = (step + 1) * 100
    If multiplier == 0.0 || position + unspent * multiplier < boundary - ROUNDING
      position += unspent * multiplier
      unspent = 0.0
    ElseIf carriesOver
      unspent -= (boundary - position) / multiplier
      position = boundary
    Else
      unspent = 0.0
      position = boundary
    EndIf
    step += 1
  EndWhile
  ; Adding zero turns a negative zero, which prints with its sign, into a plain one.
  Return position * direction + 0.0
EndFunction

; A mod's cap is one setting, so that its two ends never come from different mods.

Int Function PackCap(Int highest, Int lowest)
  Return (highest + 4) * 10 + lowest + 4
EndFunction

Int Function TopOf(Int packed)
  Return packed / 10 - 4
EndFunction

Int Function BottomOf(Int packed)
  Return packed % 10 - 4
EndFunction

Int Function CapOf(Int row)
  {The winning cap, as far as the game has widened it.}
  Int packed = SettingOf(row, CAP) as Int
  If packed < 0
    packed = PackCap(2, -2)
  EndIf
  Int highest = TopOf(packed)
  Int lowest = BottomOf(packed)
  Int gameHighest = (CellAt(row, WIDENED_UP) as Int) - 4
  Int gameLowest = 4 - (CellAt(row, WIDENED_DOWN) as Int)
  If gameHighest > highest
    highest = gameHighest
  EndIf
  If gameLowest < lowest
    lowest = gameLowest
  EndIf
  Return PackCap(highest, lowest)
EndFunction

Function Widen(Int row, Int gameRank)
  Int packed = CapOf(row)
  If gameRank > TopOf(packed)
    SetCell(row, WIDENED_UP, gameRank + 4)
  ElseIf gameRank < BottomOf(packed)
    SetCell(row, WIDENED_DOWN, 4 - gameRank)
  EndIf
EndFunction

Function ForgetWidening(Int row)
  SetCell(row, WIDENED_UP, 0.0)
  SetCell(row, WIDENED_DOWN, 0.0)
EndFunction

Float Function Capped(Int row, Float total)
  Int packed = CapOf(row)
  Int most = MostPoints(TopOf(packed))
  Int least = -MostPoints(-BottomOf(packed))
  If total > most
    Return most
  ElseIf total < least
    Return least
  EndIf
  Return total
EndFunction

Int Function MostPoints(Int rank)
  {Ranks are truncated toward zero, so rank 1 ends at 199 and rank -1 at -100.}
  If rank < 0
    Return rank * 100
  EndIf
  Return rank * 100 + 99
EndFunction
