Scriptname SedgeCoordinatorNearby extends SedgeCoordinatorScanner Hidden
{Answers from the list of nearby actors. Each actor's distance and race are checked again before it is returned.}

Float Property NO_MATCH = -1.0 AutoReadOnly

Int[] _lastFlags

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

Actor Function GetSpeaker()
  CatchUp()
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

Bool Function Prepare(String asCall, Float afMaxDistance)
  If afMaxDistance < 0.0
    Refuse(asCall, "the distance " + afMaxDistance + " is below 0")
    Return False
  EndIf
  CatchUp()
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
