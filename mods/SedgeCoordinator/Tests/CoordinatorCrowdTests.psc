Scriptname CoordinatorCrowdTests extends CoordinatorTestBase
{1,000 NPCs, far past the 128 elements of a Papyrus array.}

Form[] _crowd
Int _known

Function SetUp()
  Parent.SetUp()
  ; A scan in the background would be counted with the calls.
  SetSetting("iInterval:Nearby", 0)
  _crowd = Utility.CreateFormArray(1000)
EndFunction

Function Meet(Int aiCount)
  While _known < aiCount
    _crowd[_known] = NewActor()
    Api.GetActorAnger(_crowd[_known] as Actor, _known % 100, _known % 100, True)
    _known += 1
  EndWhile
EndFunction

Bool Function IsMeasured(Int aiIndex)
  Return aiIndex == 9 || aiIndex == 999
EndFunction

String Function CostOfACall(Bool abChanges)
  {The least of three tries, since the nearby list's timer may go off during one.}
  Actor kLatest = _crowd[_known - 1] as Actor
  Int iFewest = 0x7FFFFFFF
  Int iDelayed
  Int iTries = 3
  While iTries > 0
    Int iDelayedBefore = DelayedCallCount()
    Int iBefore = InstructionCount()
    If abChanges
      Api.IncActorAnger(kLatest, -1)
    Else
      Api.GetActorAnger(kLatest, 0, 100)
    EndIf
    Int iSpent = InstructionCount() - iBefore
    If iSpent < iFewest
      iFewest = iSpent
      iDelayed = DelayedCallCount() - iDelayedBefore
    EndIf
    iTries -= 1
  EndWhile
  Return iFewest + " instructions and " + iDelayed + " delayed calls"
EndFunction

Function TestACallCostsTheSameWith1000AsWith10AndASaveKeepsThemAll()
  Meet(10)
  String sToRead = CostOfACall(False)
  String sToChange = CostOfACall(True)
  Debug.Trace("Cost: " + sToRead + " to read, " + sToChange + " to change")
  Meet(1000)
  AssertEqualString(CostOfACall(False), sToRead)
  AssertEqualString(CostOfACall(True), sToChange)

  SaveAndReload()
  Int iIndex = 0
  While iIndex < 1000
    AssertEqualInt(Api.GetActorAnger(_crowd[iIndex] as Actor), iIndex % 100 - 3 * (IsMeasured(iIndex) as Int))
    iIndex += 1
  EndWhile
EndFunction

Function TestAllAreListedAndAnnounced()
  CoordinatorTestListener kHeard = NewListener()
  Meet(1000)
  Form[] kListed = Api.GetNearbyActorList()
  AssertEqualInt(kListed.Length, 1000)
  AssertEqualInt(Api.GetNearbyActorFlags().Length, 1000)
  Int iIndex = 0
  While iIndex < 1000
    Assert(kListed.Find(_crowd[iIndex]) >= 0)
    iIndex += 1
  EndWhile
  AssertEqualInt(kHeard.Arrivals, 1000)
EndFunction

Function TestTheListAnswersFasterThanItIsMade()
  SetSetting("iInterval:Nearby", 30)
  PassTime(1.1)
  Meet(10)
  Int iStart = DelayedCallCount()
  Api.GetNearbyActorList()
  Int iFirst = DelayedCallCount() - iStart
  Api.GetNearbyActorList()
  Int iAgain = DelayedCallCount() - iStart - iFirst
  Debug.Trace("Cost: " + iFirst + " delayed calls at first, then " + iAgain)
  Assert(iAgain * 5 < iFirst)
EndFunction
