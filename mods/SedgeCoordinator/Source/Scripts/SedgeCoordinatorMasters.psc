Scriptname SedgeCoordinatorMasters extends SedgeCoordinatorPart Hidden
{The player's close and distant masters, and what each permits.}

Int Property CLOSE = 0 AutoReadOnly
Int Property DISTANT = 1 AutoReadOnly

; By slot. A slot whose master is None is empty, whatever the others hold: its plugin may have been removed.
Actor[] _masters
String[] _mods
Int[] _permissions

Actor Function GetMaster(Int aiDistance)
  DropChildren()
  Return _masters[SlotOf(aiDistance)]
EndFunction

String Function GetMod(Int aiDistance)
  If GetMaster(aiDistance)
    Return _mods[SlotOf(aiDistance)]
  EndIf
  Return ""
EndFunction

Int Function Register(Actor akMaster, String asMod, Int aiPermissions, Int aiDistance, Bool abOverride)
  If asMod == ""
    Return Refuse("SetMaster", "the mod's name is empty")
  ElseIf aiDistance != MD_CLOSE && aiDistance != MD_DISTANT && aiDistance != MD_ANY
    Return Refuse("SetMaster", "the distance " + aiDistance + " is neither MD_CLOSE nor MD_DISTANT")
  ElseIf !Accepts("SetMaster", akMaster)
    Return FAIL
  EndIf
  DropChildren()
  If _masters[SlotOf(aiDistance)] && !abOverride
    Return FAIL
  EndIf
  Return Replace(SlotOf(aiDistance), akMaster, asMod, aiPermissions)
EndFunction

Int Function Clear(Actor akMaster)
  If !IsMaster("ClearMaster", akMaster)
    Return WARNING
  EndIf
  Forget(akMaster)
  Return SUCCESS
EndFunction

Int Function Move(Actor akMaster, Bool abToDistant, Bool abOverride)
  Int iTo = abToDistant as Int
  Int iFrom = 1 - iTo
  If !IsMaster("ChangeMasterDistance", akMaster)
    Return FAIL
  ElseIf _masters[iTo] == akMaster
    Return WARNING
  ElseIf _masters[iTo] && !abOverride
    Return FAIL
  EndIf
  _masters[iFrom] = None
  Return Replace(iTo, akMaster, _mods[iFrom], _permissions[iFrom])
EndFunction

Function ChangePermissions(String asCall, Actor akMaster, Int aiToAdd, Int aiToKeep)
  ; Math lets other threads in, so the result is written only if what it came from still stands.
  While IsMaster(asCall, akMaster)
    Int iClose = _permissions[CLOSE]
    Int iDistant = _permissions[DISTANT]
    Int iNewClose = Math.LogicalAnd(Math.LogicalOr(iClose, aiToAdd), aiToKeep)
    Int iNewDistant = Math.LogicalAnd(Math.LogicalOr(iDistant, aiToAdd), aiToKeep)
    If iClose == _permissions[CLOSE] && iDistant == _permissions[DISTANT]
      If _masters[CLOSE] == akMaster
        _permissions[CLOSE] = iNewClose
      EndIf
      If _masters[DISTANT] == akMaster
        _permissions[DISTANT] = iNewDistant
      EndIf
      Return
    EndIf
  EndWhile
EndFunction

Bool Function Permits(Int aiActions)
  If !DropChildren()
    Return False
  EndIf
  Int iPermitted = Math.LogicalAnd(PermissionsIn(CLOSE), PermissionsIn(DISTANT))
  Return Math.LogicalAnd(iPermitted, aiActions) == aiActions
EndFunction

Function ReleaseAll()
  DropChildren()
  Replace(CLOSE, None, "", AP_NONE)
  Replace(DISTANT, None, "", AP_NONE)
EndFunction

Int Function SlotOf(Int aiDistance)
  Return (aiDistance == MD_DISTANT) as Int
EndFunction

Int Function PermissionsIn(Int aiSlot)
  If _masters[aiSlot]
    Return _permissions[aiSlot]
  EndIf
  Return AP_ALL
EndFunction

Bool Function IsMaster(String asCall, Actor akActor)
  {If not, logs it. No other thread runs between a True and the caller's next line.}
  DropChildren()
  If !akActor
    Refuse(asCall, "the actor is None")
  ElseIf _masters.Find(akActor) < 0
    Refuse(asCall, "the actor is not a master")
  Else
    Return True
  EndIf
  Return False
EndFunction

Int Function Replace(Int aiSlot, Actor akMaster, String asMod, Int aiPermissions)
  Actor kOldMaster = _masters[aiSlot]
  String sOldMod = _mods[aiSlot]
  _masters[aiSlot] = akMaster
  _mods[aiSlot] = asMod
  _permissions[aiSlot] = aiPermissions
  If !kOldMaster
    Return SUCCESS
  EndIf
  Int iEvent = ModEvent.Create("DFW_NewMaster")
  ModEvent.PushString(iEvent, sOldMod)
  ModEvent.PushForm(iEvent, kOldMaster)
  ModEvent.Send(iEvent)
  Return WARNING
EndFunction

Function Forget(Actor akMaster)
  While akMaster && _masters.Find(akMaster) >= 0
    _masters[_masters.Find(akMaster)] = None
  EndWhile
EndFunction

Bool Function DropChildren()
  {Every call starts here, because a race can change after SetMaster. False if the player is a child.}
  If !_masters
    _masters = new Actor[2]
    _mods = new String[2]
    _permissions = new Int[2]
  EndIf
  Bool bIsPlayerChild = IsPlayerChild()
  Int iSlot = 0
  While iSlot < _masters.Length
    Actor kMaster = _masters[iSlot]
    If bIsPlayerChild || IsChildActor(kMaster)
      Forget(kMaster)
    EndIf
    iSlot += 1
  EndWhile
  Return !bIsPlayerChild
EndFunction
