Scriptname SedgeCoordinatorNearby extends SedgeCoordinatorTable Hidden
{The list of actors near the player, each with its flags. Any number of threads may bring it up to date at once.}

SedgeCoordinatorTraits Property Traits Auto

Int Property NPC_TYPE = 43 AutoReadOnly
Int Property OUTDOOR_SAMPLES = 4 AutoReadOnly
Float Property NO_MATCH = -1.0 AutoReadOnly

Cell _scannedCell
Int _scannedCount
Int _scannedRadius
Int _refreshedRow
Int[] _lastFlags

Event OnInit()
  RegisterForSingleUpdate(1.0)
EndEvent

Event OnUpdate()
  Int iSeconds = Interval()
  If iSeconds > 0
    Scan()
    RefreshNextRow()
  Else
    ; Only to notice when the player turns scanning on again.
    iSeconds = 10
  EndIf
  RegisterForSingleUpdate(iSeconds)
EndEvent

Form[] Function List(Float afMaxDistance, Int aiInclude, Int aiExclude)
  If !Prepare("GetNearbyActorList", afMaxDistance)
    Return Utility.CreateFormArray(0)
  EndIf
  Int[] iFlags = Utility.CreateIntArray(RowCount())
  Form[] kActors = Collect(iFlags, afMaxDistance, aiInclude, aiExclude)
  _lastFlags = CopyOf(iFlags, kActors.Length)
  Return kActors
EndFunction

Int[] Function GetLastFlags()
  Return CopyOf(_lastFlags, _lastFlags.Length)
EndFunction

Form[] Function ListWithFlags(Int[] aiFlags, Float afMaxDistance, Int aiInclude, Int aiExclude)
  If !aiFlags
    Refuse("GetNearbyActorsWithFlags", "the array for the flags is empty")
  ElseIf Prepare("GetNearbyActorsWithFlags", afMaxDistance)
    Return Collect(aiFlags, afMaxDistance, aiInclude, aiExclude)
  EndIf
  Return Utility.CreateFormArray(0)
EndFunction

Actor Function GetRandom(Float afMaxDistance, Int aiInclude, Int aiExclude)
  If Prepare("GetRandomActor", afMaxDistance)
    Form[] kActors = Collect(Utility.CreateIntArray(RowCount()), afMaxDistance, aiInclude, aiExclude)
    If kActors
      Return kActors[Utility.RandomInt(0, kActors.Length - 1)] as Actor
    EndIf
  EndIf
  Return None
EndFunction

Actor Function GetNearest(Float afMaxDistance, Int aiInclude, Int aiExclude)
  Actor kNearest = None
  If Prepare("GetNearestActor", afMaxDistance)
    Actor kPlayer = Game.GetPlayer()
    Float fReach = Reach(afMaxDistance)
    Int iRow = RowCount()
    While iRow > 0
      iRow -= 1
      Actor kActor = ActorAt(iRow)
      Float fDistance = MatchDistance(kPlayer, kActor, ValueAt(iRow), fReach, aiInclude, aiExclude)
      If fDistance != NO_MATCH
        kNearest = kActor
        fReach = fDistance
      EndIf
    EndWhile
  EndIf
  Return kNearest
EndFunction

Bool Function Includes(Actor akActor)
  If !akActor
    Warn("IsActorNearby", "the actor is None")
  EndIf
  Return Review(Game.GetPlayer(), akActor, Radius())
EndFunction

Actor Function GetSpeaker()
  Prepare("GetPlayerTalkingTo", 0.0)
  Int iRow = RowCount()
  While iRow > 0
    iRow -= 1
    Actor kActor = ActorAt(iRow)
    If kActor && kActor.IsInDialogueWithPlayer() && !IsChildActor(kActor)
      Return kActor
    EndIf
  EndWhile
  Return None
EndFunction

Int Function ReadFlags(Actor akActor)
  {Looks at an actor afresh, whether listed or not.}
  If !akActor
    Warn("GetActorFlags", "the actor is None")
    Return AF_NONE
  EndIf
  Int iFlags = Traits.FlagsOf(akActor)
  If RowOf(akActor) < 0
    Return iFlags
  ElseIf iFlags == AF_NONE || Math.LogicalAnd(iFlags, AF_HOSTILE + AF_ANIMAL)
    FreeRow(akActor)
  ElseIf RowOf(akActor) >= 0
    SetValueAt(RowOf(akActor), 0, iFlags)
  EndIf
  Return iFlags
EndFunction

; Answering from the list

Bool Function Prepare(String asCall, Float afMaxDistance)
  {Scans first if the list is plainly out of date, so that a call just after a load door or a spawn is right.}
  If afMaxDistance < 0.0
    Refuse(asCall, "the distance " + afMaxDistance + " is below 0")
    Return False
  EndIf
  Cell kCell = Game.GetPlayer().GetParentCell()
  If kCell != _scannedCell || CountIn(kCell) != _scannedCount || Radius() != _scannedRadius || Interval() == 0
    Scan()
  EndIf
  Return True
EndFunction

Form[] Function Collect(Int[] aiFlags, Float afMaxDistance, Int aiInclude, Int aiExclude)
  {As many of the actors that match as there is room for in aiFlags, which gets their flags.}
  Form[] kFound = Utility.CreateFormArray(aiFlags.Length)
  Actor kPlayer = Game.GetPlayer()
  Float fReach = Reach(afMaxDistance)
  Int iCount = 0
  Int iRow = 0
  While iRow < RowCount() && iCount < aiFlags.Length
    Actor kActor = ActorAt(iRow)
    Int iFlags = ValueAt(iRow)
    ; An actor that left and came back during this loop is in a new row.
    If MatchDistance(kPlayer, kActor, iFlags, fReach, aiInclude, aiExclude) != NO_MATCH && kFound.Find(kActor) < 0
      kFound[iCount] = kActor
      aiFlags[iCount] = iFlags
      iCount += 1
    EndIf
    iRow += 1
  EndWhile
  If iCount == 0
    Return Utility.CreateFormArray(0)
  EndIf
  Return Utility.ResizeFormArray(kFound, iCount)
EndFunction

Float Function MatchDistance(Actor akPlayer, Actor akActor, Int aiFlags, Float afReach, Int aiInclude, Int aiExclude)
  If !akActor || (aiInclude && !Math.LogicalAnd(aiFlags, aiInclude)) || Math.LogicalAnd(aiFlags, aiExclude)
    Return NO_MATCH
  EndIf
  Float fDistance = akPlayer.GetDistance(akActor)
  If fDistance > afReach || IsChildActor(akActor)
    Return NO_MATCH
  EndIf
  Return fDistance
EndFunction

Float Function Reach(Float afMaxDistance)
  Float fRadius = Radius()
  If afMaxDistance > 0.0 && afMaxDistance < fRadius
    Return afMaxDistance
  EndIf
  Return fRadius
EndFunction

Int[] Function CopyOf(Int[] aiValues, Int aiCount)
  If aiCount == 0
    Return Utility.CreateIntArray(0)
  EndIf
  Return Utility.ResizeIntArray(aiValues, aiCount)
EndFunction

; Keeping the list

Function Scan()
  Actor kPlayer = Game.GetPlayer()
  Int iRadius = Radius()
  Int iIndex = 0
  While iIndex < RowCount()
    Review(kPlayer, ActorAt(iIndex), iRadius)
    iIndex += 1
  EndWhile

  Cell kCell = kPlayer.GetParentCell()
  Int iCount = CountIn(kCell)
  iIndex = 0
  While iIndex < iCount
    Consider(kPlayer, kCell.GetNthRef(iIndex, NPC_TYPE) as Actor, iRadius)
    iIndex += 1
  EndWhile

  ; Outdoors the radius reaches into other cells, and a script has no way to list those.
  iIndex = OnlyIf(kCell && !kCell.IsInterior(), OUTDOOR_SAMPLES)
  While iIndex > 0
    Consider(kPlayer, Game.FindRandomActorFromRef(kPlayer, iRadius), iRadius)
    iIndex -= 1
  EndWhile
  _scannedCell = kCell
  _scannedCount = iCount
  _scannedRadius = iRadius
EndFunction

Function Consider(Actor akPlayer, Actor akActor, Int aiRadius)
  If RowOf(akActor) < 0
    Review(akPlayer, akActor, aiRadius)
  EndIf
EndFunction

Bool Function Review(Actor akPlayer, Actor akActor, Int aiRadius)
  {Adds the actor to the list or drops it, and says whether it is in it.}
  If !akActor || akActor == akPlayer
    Return False
  ElseIf akPlayer.GetDistance(akActor) > aiRadius || !Traits.IsBystander(akActor, akPlayer)
    FreeRow(akActor)
    Return False
  EndIf
  Return RowOf(akActor) >= 0 || Admit(akActor)
EndFunction

Bool Function Admit(Actor akActor)
  If Traits.IsAnimal(akActor)
    Return False
  EndIf
  Int iFlags = Traits.FlagsOf(akActor)
  If iFlags == AF_NONE
    Return False
  EndIf
  Int iRow = ClaimRow(akActor)
  ; Of several threads that found the same actor, the one that fills the row announces it.
  If ValueAt(iRow) == BLANK
    SetValueAt(iRow, 0, iFlags)
    Int iEvent = ModEvent.Create("DFW_NearbyActor")
    ModEvent.PushInt(iEvent, iFlags)
    ModEvent.PushForm(iEvent, akActor)
    ModEvent.Send(iEvent)
  EndIf
  Return True
EndFunction

Function RefreshNextRow()
  {Flags cost dozens of frames an actor, so each scan reads only one actor's again.}
  Int iTries = RowCount()
  While iTries > 0
    _refreshedRow = (_refreshedRow + 1) % RowCount()
    If ActorAt(_refreshedRow)
      ReadFlags(ActorAt(_refreshedRow))
      Return
    EndIf
    iTries -= 1
  EndWhile
EndFunction

Int Function CountIn(Cell akCell)
  If akCell
    Return akCell.GetNumRefs(NPC_TYPE)
  EndIf
  Return 0
EndFunction

Int Function Radius()
  Return ReadSetting("iRadius:Nearby", 100, 8000)
EndFunction

Int Function Interval()
  Return ReadSetting("iInterval:Nearby", 0, 30)
EndFunction
