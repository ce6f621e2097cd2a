Scriptname SedgeRelationshipsRegistry extends SedgeRelationshipsSettings Hidden
{What holds for all saves: which mods are registered, their order and their global sync modes. It is one setting of
MCM Helper's, so it is never half written. Each save has a copy too, and the two are merged mod by mod, the later
account winning; so neither a lost file nor a thread that read it a moment ago can undo anything.}

String Property FILE_NAME = "SedgeRelationships" AutoReadOnly
String Property MODS_KEY = "sMods:Registry" AutoReadOnly

; The text is the format, then each mod's name, revision, registration, priority and sync mode, with tabs between.
Int Property FILE_FORMAT = 1 AutoReadOnly
Int Property FIELDS_PER_MOD = 5 AutoReadOnly

; A text that has nothing to add to this save.
String knownText
Bool isFileNewer

Bool Function IsRegistered(String modName)
  Refresh()
  Return RegisteredSlot(modName) >= 0
EndFunction

Bool Function Register(String modName)
  If IsRegistered(modName)
    Return True
  EndIf
  Int slot = ClaimSlot(modName)
  If slot < 0
    Return SedgeRelationshipsChecks.Refuse("no more than " + MOST_MODS + " mods can be registered")
  EndIf
  BeginRegistration(slot)
  Publish()
  Return True
EndFunction

; The next four look their mods up for themselves, since one may have been unregistered after its caller checked.

Bool Function Unregister(String modName)
  Int slot = RegisteredSlot(modName)
  If slot >= 0
    ForgetChoices(slot)
    EndRegistration(slot)
    Publish()
  EndIf
  Return slot >= 0
EndFunction

Function Prefer(String modName, String rival)
  {Makes one mod win over another.}
  Int slot = RegisteredSlot(modName)
  Int rivalSlot = RegisteredSlot(rival)
  If slot >= 0 && rivalSlot >= 0 && Outranks(rivalSlot, slot)
    PlaceAbove(slot, rivalSlot)
    Publish()
  EndIf
EndFunction

Bool Function Choose(String modName, Int row, Int kind, Float value)
  MakeRoom()
  Int slot = RegisteredSlot(modName)
  If slot >= 0
    Put(slot, MatterOf(row, kind), value)
  EndIf
  Return slot >= 0
EndFunction

Bool Function ShareSyncMode(String modName, Int mode)
  MakeRoom()
  Int slot = RegisteredSlot(modName)
  If slot >= 0 && SharedModeAt(slot) != mode
    Put(slot, MatterOf(EVERYONE, SYNC_MODE), mode)
    Revise(slot)
    Publish()
  EndIf
  Return slot >= 0
EndFunction

Int Function SharedModeAt(Int slot)
  Return ChoiceOf(slot, MatterOf(EVERYONE, SYNC_MODE)) as Int
EndFunction

Function Refresh()
  {Takes in what was done in other saves. It comes before every change, as a client may hear of a load before we do.}
  String text = MCM.GetModSettingString(FILE_NAME, MODS_KEY)
  If text == knownText
    Return
  EndIf
  isFileNewer = (text as Int) > FILE_FORMAT
  If isFileNewer
    knownText = text
    Debug.Trace("SedgeRelationships: a later release wrote the list of mods, so this save keeps a list of its own", 1)
    Return
  EndIf
  If text != "" && !Merge(StringUtil.Split(text, "\t"))
    Debug.Trace("SedgeRelationships: sMods in MCM/Settings/SedgeRelationships.ini is damaged; it is moved to sUnreadable, and restored from this save", 1)
    MCM.SetModSettingString(FILE_NAME, "sUnreadable:Registry", text)
  EndIf
  Publish()
EndFunction

Function Publish()
  ; Two threads' writes can land in either order, so each goes on until what it wrote is still true.
  String written = ""
  String text = Encode()
  While !isFileNewer && text != written
    MCM.SetModSettingString(FILE_NAME, MODS_KEY, text)
    written = text
    knownText = text
    text = Encode()
  EndWhile
EndFunction

String Function Encode()
  String text = FILE_FORMAT
  Int slot = 0
  While slot < CountSlots()
    text += "\t" + ModAt(slot) + "\t" + RevisionAt(slot) + "\t" + RegistrationAt(slot) + "\t" + PriorityAt(slot) + "\t" + SharedModeAt(slot)
    slot += 1
  EndWhile
  Return text
EndFunction

Bool Function Merge(String[] fields)
  {Takes nothing from a damaged list, and returns False for it.}
  If !IsWellFormed(fields)
    Return False
  EndIf
  Int at = 1
  While at < fields.Length
    MergeMod(fields[at], fields[at + 1] as Int, fields[at + 2] as Int, fields[at + 3] as Int, fields[at + 4] as Int)
    at += FIELDS_PER_MOD
  EndWhile
  Return True
EndFunction

Function MergeMod(String modName, Int revision, Int registration, Int priority, Int mode)
  MakeRoom()
  Int slot = ClaimSlot(modName)
  If slot < 0 || revision <= RevisionAt(slot)
    Return
  EndIf
  If RegistrationAt(slot) > 0 && registration != RegistrationAt(slot)
    ForgetChoices(slot)
  EndIf
  FillSlot(slot, revision, registration, priority)
  Put(slot, MatterOf(EVERYONE, SYNC_MODE), mode)
EndFunction

Bool Function IsWellFormed(String[] fields)
  Bool isSound = fields.Length % FIELDS_PER_MOD == 1 && fields.Length <= 1 + MOST_MODS * FIELDS_PER_MOD && IsNumber(fields[0], FILE_FORMAT, FILE_FORMAT)
  Int at = 1
  While isSound && at < fields.Length
    Int highestMode = 3
    If fields[at + 2] == "0"
      highestMode = -1
    EndIf
    isSound = IsNumber(fields[at + 1], 1, 999999999) && IsNumber(fields[at + 2], 0, fields[at + 1] as Int) \
      && IsNumber(fields[at + 3], 0, 999999999) && IsNumber(fields[at + 4], -1, highestMode)
    at += FIELDS_PER_MOD
  EndWhile
  Return isSound
EndFunction

Bool Function IsNumber(String field, Int lowest, Int highest)
  Int number = field as Int
  Return (number as String) == field && number >= lowest && number <= highest
EndFunction
