Scriptname SedgeRelationshipsSettings extends SedgeRelationshipsMods Hidden
{Every value that a registered mod has chosen. A matter is what is to be decided: one kind of setting, for one NPC's row
or for everyone. Only MakeRoom lets go of the lock.}

Int Property EVERYONE = 0 AutoReadOnly
{The row of the global settings.}

; The kinds. A step's is RISE or FALL plus the rank at its lower end, from -5 to 4.
Int Property SYNC_MODE = 1 AutoReadOnly
Int Property CAP = 2 AutoReadOnly
Int Property RISE = 15 AutoReadOnly
Int Property FALL = 25 AutoReadOnly
Int Property KINDS = 32 AutoReadOnly

Float Property NOT_SET = -1.0 AutoReadOnly

; An entry with matter 0 is free. The last one always is, so a search can go on after any match.
Int[] matters
Int[] choosers
Float[] values
Int usedCount

Int Function MatterOf(Int row, Int kind)
  Return row * KINDS + kind
EndFunction

Int Function StepKind(Int fromRank, Int toRank)
  If toRank > fromRank
    Return RISE + fromRank
  EndIf
  Return FALL + toRank
EndFunction

Float Function SettingOf(Int row, Int kind)
  {The value that wins, or NOT_SET.}
  Return ValueAt(WinningEntry(MatterOf(row, kind)))
EndFunction

Float Function ChoiceOf(Int slot, Int matter)
  {One mod's value, or NOT_SET.}
  Return ValueAt(EntryOf(slot, matter))
EndFunction

String Function WinnerOf(Int matter)
  {Empty if no mod has chosen.}
  Int entry = WinningEntry(matter)
  If entry < 0
    Return ""
  EndIf
  Return ModAt(choosers[entry])
EndFunction

Function MakeRoom()
  {After this, one Put is sure to fit for as long as the lock is kept.}
  While usedCount + 1 >= matters.Length
    Int capacity = NextCapacity(matters.Length)
    Int[] newMatters = Utility.CreateIntArray(capacity)
    Int[] newChoosers = Utility.CreateIntArray(capacity)
    Float[] newValues = Utility.CreateFloatArray(capacity)
    If capacity > matters.Length
      matters = CopyInts(matters, newMatters)
      choosers = CopyInts(choosers, newChoosers)
      values = CopyFloats(values, newValues)
    EndIf
  EndWhile
EndFunction

Function Put(Int slot, Int matter, Float value)
  {NOT_SET takes the mod's value away.}
  Int entry = EntryOf(slot, matter)
  If entry >= 0
    Free(entry)
  EndIf
  If value >= 0.0
    entry = matters.Find(0)
    matters[entry] = matter
    choosers[entry] = slot
    values[entry] = value
    usedCount += 1
  EndIf
EndFunction

Function ForgetChoices(Int slot)
  Int entry = matters.Length
  While entry > 0
    entry -= 1
    If matters[entry] && choosers[entry] == slot
      Free(entry)
    EndIf
  EndWhile
EndFunction

Int Function NextConflict(Int after)
  {The next entry that is the first of a matter on which mods disagree, or -1.}
  Int entry = after + 1
  While entry < matters.Length
    If matters[entry] && matters.Find(matters[entry]) == entry
      Int rival = matters.Find(matters[entry], entry + 1)
      While rival >= 0
        If values[rival] != values[entry]
          Return entry
        EndIf
        rival = matters.Find(matters[entry], rival + 1)
      EndWhile
    EndIf
    entry += 1
  EndWhile
  Return -1
EndFunction

Int Function MatterAt(Int entry)
  Return matters[entry]
EndFunction

Float Function ValueAt(Int entry)
  If entry < 0
    Return NOT_SET
  EndIf
  Return values[entry]
EndFunction

Int Function FirstEntry(Int matter)
  If usedCount == 0
    Return -1
  EndIf
  Return matters.Find(matter)
EndFunction

Int Function EntryOf(Int slot, Int matter)
  Int entry = FirstEntry(matter)
  While entry >= 0 && choosers[entry] != slot
    entry = matters.Find(matter, entry + 1)
  EndWhile
  Return entry
EndFunction

Int Function WinningEntry(Int matter)
  Int winner = FirstEntry(matter)
  Int entry = winner
  While entry >= 0
    entry = matters.Find(matter, entry + 1)
    If entry >= 0 && Outranks(choosers[entry], choosers[winner])
      winner = entry
    EndIf
  EndWhile
  Return winner
EndFunction

Function Free(Int entry)
  matters[entry] = 0
  usedCount -= 1
EndFunction
