Scriptname SedgeRelationshipsMods extends SedgeRelationshipsStore Hidden
{The mods that are or were registered, each in a numbered slot, and which of them wins. Nothing here lets go of the lock.}

Int Property MOST_MODS = 128 AutoReadOnly

Int slotCount
String[] names
; How often the slot has changed. Of the save's account of a mod and the file's, the higher revision is the later.
Int[] revisions
; The revision at which the present registration began, or 0 if the mod is unregistered.
Int[] registrations
; The highest wins.
Int[] priorities

Int Function CountSlots()
  Return slotCount
EndFunction

String Function ModAt(Int slot)
  Return names[slot]
EndFunction

Int Function RevisionAt(Int slot)
  Return revisions[slot]
EndFunction

Int Function RegistrationAt(Int slot)
  Return registrations[slot]
EndFunction

Int Function PriorityAt(Int slot)
  Return priorities[slot]
EndFunction

Int Function FindSlot(String modName)
  If slotCount == 0 || modName == ""
    Return -1
  EndIf
  Return names.Find(modName)
EndFunction

Int Function RegisteredSlot(String modName)
  {-1 if the mod is not registered.}
  Int slot = FindSlot(modName)
  If slot >= 0 && registrations[slot] > 0
    Return slot
  EndIf
  Return -1
EndFunction

Int Function ClaimSlot(String modName)
  {The mod's slot, an empty one, or that of an unregistered mod. -1 if registered mods have them all.}
  Int slot = FindSlot(modName)
  If slot >= 0
    Return slot
  ElseIf slotCount == 0
    names = New String[128]
    revisions = New Int[128]
    registrations = New Int[128]
    priorities = New Int[128]
  EndIf
  If slotCount < MOST_MODS
    slot = slotCount
    slotCount += 1
  Else
    slot = registrations.Find(0)
  EndIf
  If slot >= 0
    names[slot] = modName
    revisions[slot] = 0
  EndIf
  Return slot
EndFunction

Function FillSlot(Int slot, Int revision, Int registration, Int priority)
  revisions[slot] = revision
  registrations[slot] = registration
  priorities[slot] = priority
EndFunction

Function Revise(Int slot)
  revisions[slot] = revisions[slot] + 1
EndFunction

Function BeginRegistration(Int slot)
  Int other = slotCount
  While other > 0
    other -= 1
    If other != slot && priorities[other] >= priorities[slot]
      priorities[slot] = priorities[other] + 1
    EndIf
  EndWhile
  Revise(slot)
  registrations[slot] = revisions[slot]
EndFunction

Function EndRegistration(Int slot)
  Revise(slot)
  registrations[slot] = 0
EndFunction

Bool Function Outranks(Int slot, Int other)
  ; Two can be level after the file was lost and has been put together again from saves.
  Return priorities[slot] > priorities[other] || (priorities[slot] == priorities[other] && slot > other)
EndFunction

Function PlaceAbove(Int slot, Int rival)
  {Moves a mod to just above another. The rest keep their order.}
  Int other = slotCount
  While other > 0
    other -= 1
    If Outranks(other, rival)
      priorities[other] = priorities[other] + 2
      Revise(other)
    EndIf
  EndWhile
  priorities[slot] = priorities[rival] + 1
  Revise(slot)
EndFunction

String[] Function RankedMods()
  {The registered mods, the winner first, and then empty names.}
  Int[] ranked = New Int[128]
  String[] ordered = New String[128]
  Int count = 0
  Int slot = slotCount
  ; From the latest, which is most often the order already.
  While slot > 0
    slot -= 1
    If registrations[slot] > 0
      Int place = count
      While place > 0 && Outranks(slot, ranked[place - 1])
        ranked[place] = ranked[place - 1]
        ordered[place] = ordered[place - 1]
        place -= 1
      EndWhile
      ranked[place] = slot
      ordered[place] = names[slot]
      count += 1
    EndIf
  EndWhile
  Return ordered
EndFunction
