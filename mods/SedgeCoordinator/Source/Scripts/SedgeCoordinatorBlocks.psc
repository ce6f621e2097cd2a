Scriptname SedgeCoordinatorBlocks extends SedgeCoordinatorPart Hidden
{Counts the blocks on each control and each kind of regeneration, and keeps the game in step with the counts.}

; A kind is a control, an actor value that is drained, a rate that is slowed, or "Furniture". Saves hold these names.
String[] _kinds
Int[] _counts
; What has been taken from each rate. Giving back just that leaves other mods' changes to it alone.
Float[] _taken
ObjectReference _lockedFurniture
Bool _isApplying
Bool _isWatching

Function Change(String asKind, Bool abAdds)
  Int iCount = CountOf(asKind)
  If abAdds
    SetCount(asKind, iCount + 1)
  ElseIf iCount > 0
    SetCount(asKind, iCount - 1)
  Else
    Refuse("Restore", asKind + " is not blocked")
  EndIf
EndFunction

Function LockFurniture(ObjectReference akFurniture)
  {Blocks the menus until the player is out of it. None unlocks.}
  _lockedFurniture = akFurniture
  SetCount("Furniture", (akFurniture != None) as Int)
EndFunction

Function ReleaseAll()
  _lockedFurniture = None
  Int iKind = KindCount()
  While iKind > 0
    iKind -= 1
    SetCount(_kinds[iKind], 0)
  EndWhile
EndFunction

String Function Describe()
  String sText = ""
  String sSeparator = ""
  Int iKind = 0
  While iKind < KindCount()
    If _counts[iKind] > 0
      sText += sSeparator + _kinds[iKind] + " (" + _counts[iKind] + ")"
      sSeparator = ", "
    EndIf
    iKind += 1
  EndWhile
  Return sText
EndFunction

Event OnUpdate()
  {The game and other mods turn controls on and restore magicka without asking, so blocks are applied again.}
  _isWatching = False
  ObjectReference kLocked = _lockedFurniture
  If kLocked && (Game.GetPlayer().GetFurnitureReference() != kLocked || IsPlayerChild()) && kLocked == _lockedFurniture
    LockFurniture(None)
  EndIf
  Int iKind = KindCount()
  While iKind > 0
    iKind -= 1
    If _counts[iKind] > 0
      Apply(_kinds[iKind])
    EndIf
  EndWhile
EndEvent

Int Function KindCount()
  If !_kinds
    _kinds = new String[32]
    _counts = new Int[32]
    _taken = new Float[32]
  EndIf
  Return _kinds.Find("")
EndFunction

Int Function IndexOf(String asKind)
  Int iUnused = KindCount()
  If _kinds.Find(asKind) < 0
    _kinds[iUnused] = asKind
  EndIf
  Return _kinds.Find(asKind)
EndFunction

Int Function CountOf(String asKind)
  Int iKind = IndexOf(asKind)
  Return _counts[iKind]
EndFunction

Function SetCount(String asKind, Int aiCount)
  Int iKind = IndexOf(asKind)
  If _counts[iKind] != aiCount
    _counts[iKind] = aiCount
    Apply(asKind)
  EndIf
EndFunction

Function Apply(String asKind)
  ; One thread at a time, and from the counts as they are by then, or an older thread could undo a newer one's work.
  While _isApplying
    Utility.WaitMenuMode(0.01)
  EndWhile
  _isApplying = True
  If asKind == "HealRate"
    ApplyRate("HealRate", "Health")
  ElseIf asKind == "MagickaRate" || asKind == "Magicka"
    ApplyRate("MagickaRate", "Magicka")
  ElseIf asKind == "StaminaRate" || asKind == "Stamina"
    ApplyRate("StaminaRate", "Stamina")
  ElseIf asKind == "Menu" || asKind == "Furniture"
    ApplyControl("Menu", CountOf("Menu") + CountOf("Furniture") > 0)
  Else
    ApplyControl(asKind, CountOf(asKind) > 0)
  EndIf
  _isApplying = False
  If CountOf(asKind) > 0 && !_isWatching
    _isWatching = True
    RegisterForSingleUpdate(1.0)
  EndIf
EndFunction

Function ApplyControl(String asKind, Bool abIsBlocked)
  ; Both of the game's functions leave a control alone when its argument is False.
  If asKind == "FastTravel"
    Game.EnableFastTravel(!abIsBlocked)
  ElseIf abIsBlocked
    Game.DisablePlayerControls(asKind == "Movement", asKind == "Fighting", asKind == "CameraSwitch", \
      asKind == "Looking", asKind == "Sneaking", asKind == "Menu", asKind == "Activate", asKind == "Journal")
  Else
    Game.EnablePlayerControls(asKind == "Movement", asKind == "Fighting", asKind == "CameraSwitch", \
      asKind == "Looking", asKind == "Sneaking", asKind == "Menu", asKind == "Activate", asKind == "Journal")
  EndIf
EndFunction

Function ApplyRate(String asRate, String asValue)
  Bool bIsDrained = CountOf(asValue) > 0
  Float fShare = 0.0
  If bIsDrained
    fShare = 1.0
  ElseIf CountOf(asRate) > 0
    fShare = 0.99
  EndIf
  Actor kPlayer = Game.GetPlayer()
  Int iKind = IndexOf(asRate)
  Float fToTake = (kPlayer.GetActorValue(asRate) + _taken[iKind]) * fShare
  If fToTake < 0.0
    fToTake = 0.0
  EndIf
  ; Rounding alone is no reason to touch the rate every second.
  If Math.Abs(fToTake - _taken[iKind]) > 0.0002
    kPlayer.ModActorValue(asRate, _taken[iKind] - fToTake)
    _taken[iKind] = fToTake
  EndIf
  If bIsDrained
    Float fLeft = kPlayer.GetActorValue(asValue)
    If fLeft > 0.0
      kPlayer.DamageActorValue(asValue, fLeft)
    EndIf
  EndIf
EndFunction
