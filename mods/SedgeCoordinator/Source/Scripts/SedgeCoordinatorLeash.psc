Scriptname SedgeCoordinatorLeash extends SedgeCoordinatorPart Hidden
{Keeps the player within reach of an actor or an object.}

Float Property CHECK_SECONDS = 0.5 AutoReadOnly
Float Property RECOVERY_SECONDS = 0.4 AutoReadOnly
Float Property DRAG_FORCE = 5.0 AutoReadOnly
Float Property AUTO_DRAG_REACH = 1500.0 AutoReadOnly
Float Property DRAG_REACH = 8192.0 AutoReadOnly
{Two cells. The game gives a far greater distance when a load door lies between.}

ObjectReference _target
; 0 until a mod sets it.
Int _length
Bool _isYanking
Bool _wasOutOfReach

ObjectReference Function GetTarget()
  ObjectReference kTarget = _target
  Actor kActor = kTarget as Actor
  If kTarget && (IsChildActor(kActor) || IsPlayerChild() || kTarget.IsDisabled() || (kActor && kActor.IsDead()))
    If _target == kTarget
      _target = None
    EndIf
    Return None
  EndIf
  Return kTarget
EndFunction

Function SetTarget(ObjectReference akTarget)
  If !akTarget
    _target = None
  ElseIf Accepts("SetLeashTarget", akTarget)
    _target = akTarget
    _wasOutOfReach = False
    RegisterForSingleUpdate(CHECK_SECONDS)
  EndIf
EndFunction

Int Function GetLength()
  Int iLength = _length
  If iLength == 0
    iLength = ReadSetting("iLength:Leash", 100, 3000)
  EndIf
  Return Larger(iLength, ReadSetting("iShortest:Leash", 100, 3000))
EndFunction

Function SetLength(Int aiLength)
  If aiLength > 0
    _length = aiLength
  Else
    Refuse("SetLeashLength", "the length " + aiLength + " is not above 0")
  EndIf
EndFunction

Function Yank(Float afDamageMultiplier, Int aiStyle)
  ObjectReference kTarget = GetTarget()
  If afDamageMultiplier < 0.0
    Refuse("YankLeash", "the multiplier " + afDamageMultiplier + " is below 0")
  ElseIf aiStyle < LS_AUTO || aiStyle > LS_TELEPORT
    Refuse("YankLeash", "the style " + aiStyle + " is none of the LS_ constants")
  ElseIf !kTarget
    Refuse("YankLeash", "the player is not on a leash")
  Else
    Pull(kTarget, afDamageMultiplier, aiStyle)
  EndIf
EndFunction

Int Function AwaitYank(Int aiTimeoutMs)
  If aiTimeoutMs < 0
    Return Refuse("YankLeashWait", "the timeout " + aiTimeoutMs + " is below 0")
  EndIf
  Float fBegan = Game.GetRealHoursPassed()
  While _isYanking
    If !WaitALittle(fBegan, aiTimeoutMs)
      Return FAIL
    EndIf
  EndWhile
  Return SUCCESS
EndFunction

Event OnUpdate()
  ObjectReference kTarget = GetTarget()
  If kTarget
    Bool bIsOutOfReach = Game.GetPlayer().GetDistance(kTarget) > GetLength()
    If bIsOutOfReach && kTarget == _target
      Pull(kTarget, 1.0, LS_AUTO)
    EndIf
    _wasOutOfReach = bIsOutOfReach
    RegisterForSingleUpdate(CHECK_SECONDS)
  EndIf
EndEvent

Function Pull(ObjectReference akTarget, Float afDamageMultiplier, Int aiStyle)
  ; A yank that is under way stands for this one too, so that two mods do not hurt the player twice.
  If _isYanking
    Return
  EndIf
  _isYanking = True
  Actor kPlayer = Game.GetPlayer()
  If Drags(aiStyle, kPlayer.GetDistance(akTarget))
    akTarget.PushActorAway(kPlayer, -DRAG_FORCE)
  Else
    kPlayer.MoveTo(akTarget)
  EndIf
  Hurt(kPlayer, ReadSetting("iDamagePercent:Leash", 0, 100) * afDamageMultiplier / 100.0)
  Game.ShakeCamera(afDuration = RECOVERY_SECONDS)
  Utility.Wait(RECOVERY_SECONDS)
  _isYanking = False
EndFunction

Bool Function Drags(Int aiStyle, Float afDistance)
  If aiStyle == LS_AUTO
    aiStyle = ReadSetting("iStyle:Leash", LS_AUTO, LS_TELEPORT)
  EndIf
  If aiStyle == LS_AUTO
    ; A player who is still out of reach after a drag is probably stuck behind something.
    Return afDistance <= AUTO_DRAG_REACH && !_wasOutOfReach
  EndIf
  Return aiStyle == LS_DRAG && afDistance <= DRAG_REACH
EndFunction

Function Hurt(Actor akPlayer, Float afShare)
  {Never takes the last point of health.}
  Float fHealth = akPlayer.GetActorValue("Health")
  Float fDamage = fHealth * afShare
  If fDamage > fHealth - 1.0
    fDamage = fHealth - 1.0
  EndIf
  If fDamage > 0.0
    akPlayer.DamageActorValue("Health", fDamage)
  EndIf
EndFunction
