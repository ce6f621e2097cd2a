Scriptname SedgeCoordinatorScanner extends SedgeCoordinatorTable Hidden
{Keeps the list of actors near the player, each with its flags. Any number of threads may bring it up to date at once.}

SedgeCoordinatorTraits Property Traits Auto
SedgeCoordinatorGear Property Gear Auto

Int Property NPC_TYPE = 43 AutoReadOnly
Int Property OUTDOOR_SAMPLES = 4 AutoReadOnly
Int Property ACTORS_PER_REST = 8 AutoReadOnly
Int Property SCANS_PER_REFRESH = 3 AutoReadOnly

Cell _scannedCell
Int _scannedCount
Int _scannedRadius
Int _scansSinceRefresh
Int _refreshedRow

Event OnInit()
  RegisterForSingleUpdate(1.0)
EndEvent

Event OnUpdate()
  Int iSeconds = Interval()
  If iSeconds > 0
    Scan(True)
    _scansSinceRefresh = (_scansSinceRefresh + 1) % SCANS_PER_REFRESH
    If _scansSinceRefresh == 0
      RefreshNextRow()
    EndIf
  Else
    ; Only to notice when the player turns scanning on again.
    iSeconds = 10
  EndIf
  RegisterForSingleUpdate(iSeconds)
EndEvent

Function CatchUp()
  {Scans if the list is plainly out of date, so that a call just after a load door or a spawn is right.}
  Cell kCell = Game.GetPlayer().GetParentCell()
  If kCell != _scannedCell || CountIn(kCell) != _scannedCount || Radius() != _scannedRadius || Interval() == 0
    Scan(False)
  EndIf
EndFunction

Bool Function Includes(Actor akActor)
  If !akActor
    Warn("IsActorNearby", "the actor is None")
  EndIf
  Gear.Recheck()
  Return Review(Game.GetPlayer(), akActor, Radius())
EndFunction

Int Function ReadFlags(Actor akActor)
  {Looks at an actor afresh, whether listed or not.}
  If !akActor
    Warn("GetActorFlags", "the actor is None")
    Return AF_NONE
  EndIf
  Int iFlags = AF_NONE
  If !IsChildActor(akActor)
    Gear.Recheck()
    iFlags = Traits.FlagsOf(akActor)
  EndIf
  If iFlags == AF_NONE || Math.LogicalAnd(iFlags, AF_HOSTILE + AF_ANIMAL)
    FreeRow(akActor)
  ElseIf RowOf(akActor) >= 0
    SetValueAt(RowOf(akActor), 0, iFlags)
  EndIf
  Return iFlags
EndFunction

Function Scan(Bool abInBackground)
  Gear.Recheck()
  Actor kPlayer = Game.GetPlayer()
  Int iRadius = Radius()
  Int iIndex = 0
  While iIndex < RowCount()
    Review(kPlayer, ActorAt(iIndex), iRadius)
    iIndex += 1
    Rest(abInBackground && ActorAt(iIndex - 1), iIndex)
  EndWhile

  Cell kCell = kPlayer.GetParentCell()
  Int iCount = CountIn(kCell)
  iIndex = 0
  While iIndex < iCount
    Consider(kPlayer, kCell.GetNthRef(iIndex, NPC_TYPE) as Actor, iRadius)
    iIndex += 1
    Rest(abInBackground, iIndex)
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

Function Rest(Bool abMayRest, Int aiActorsSeen)
  {Keeps the scan of a crowd from using the script engine in every frame.}
  If abMayRest && aiActorsSeen % ACTORS_PER_REST == 0
    Utility.Wait(0.1)
  EndIf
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
  {Flags cost dozens of frames an actor, so they are read again for one actor at a time.}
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
