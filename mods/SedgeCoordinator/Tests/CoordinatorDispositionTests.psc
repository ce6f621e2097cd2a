Scriptname CoordinatorDispositionTests extends CoordinatorTestBase

Actor _guard

Function SetUp()
  Parent.SetUp()
  _guard = NewActor("Guard")
EndFunction

String Function AllFour(Actor akActor)
  Return Api.GetActorAnger(akActor, -1) + " " + Api.GetActorConfidence(akActor, -1) + " " \
    + Api.GetActorDominance(akActor, -1) + " " + Api.GetActorInterest(akActor, -1)
EndFunction

Function TestAnUnknownActorReads50AndStaysUnknown()
  AssertEqualInt(Api.GetActorAnger(_guard, 10, 20, False), 50)
  AssertEqualInt(Api.IncActorAnger(_guard, 5, 10, 20, False), 50)
  AssertEqualString(AllFour(_guard), "50 50 50 50")
EndFunction

Function TestAMinimumOfMinus1LeavesTheValueUnset()
  AssertEqualInt(Api.GetActorAnger(_guard, -1, -1, True), -1)
  AssertEqualInt(Api.IncActorAnger(_guard, 5, -1, 100, True), -1)
  AssertEqualString(AllFour(_guard), "-1 -1 -1 -1")
  AssertEqualInt(Api.GetActorAnger(_guard, 30, 30, False), 30, "a known actor needs no creating")
EndFunction

Function TestTheFirstValueIsRandomInItsRangeAndThenStays()
  Int[] iSeen = new Int[13]
  Int iTries = 40
  While iTries > 0
    Actor kActor = NewActor()
    Int iFirst = Api.GetActorInterest(kActor, 10, 12, True)
    Assert(iFirst >= 10 && iFirst <= 12)
    AssertEqualInt(Api.GetActorInterest(kActor, 80, 90, True), iFirst)
    iSeen[iFirst] = 1
    iTries -= 1
  EndWhile
  AssertEqualInt(iSeen[10] + iSeen[11] + iSeen[12], 3)
EndFunction

Function TestEachDispositionAndActorIsSeparate()
  Actor kJarl = NewActor("Jarl")
  Api.GetActorAnger(_guard, 10, 10, True)
  Api.GetActorConfidence(_guard, 20, 20)
  Api.GetActorDominance(_guard, 30, 30)
  Api.GetActorInterest(_guard, 40, 40)
  AssertEqualInt(Api.GetActorConfidence(kJarl, bCreateAsNeeded = True), 50)
  AssertEqualInt(Api.IncActorAnger(_guard, 1), 11)
  AssertEqualInt(Api.IncActorConfidence(_guard, 2), 22)
  AssertEqualInt(Api.IncActorDominance(_guard, -3), 27)
  AssertEqualInt(Api.IncActorInterest(_guard, -4), 36)
  SaveAndReload()
  AssertEqualString(AllFour(_guard), "11 22 27 36")
  AssertEqualString(AllFour(kJarl), "-1 50 -1 -1")
EndFunction

Function TestOnlyAValueWithinTheRangeChanges()
  Api.GetActorAnger(_guard, 40, 40, True)
  AssertEqualInt(Api.IncActorAnger(_guard, 5, 41, 60), 40)
  AssertEqualInt(Api.IncActorAnger(_guard, -5, 0, 39), 40)
  AssertEqualInt(Api.IncActorAnger(_guard, 5, 40, 60), 45)
  AssertEqualInt(Api.IncActorAnger(_guard, -5, 0, 45), 40)
EndFunction

Function TestAChangeStopsAtTheEndOfTheRange()
  AssertEqualInt(Api.IncActorAnger(_guard, 100, 20, 30, True), 30)
  AssertEqualInt(Api.IncActorAnger(_guard, 0x7FFFFFFF, 0, 60), 60)
  AssertEqualInt(Api.IncActorAnger(_guard, 0x80000000, 10, 60), 10)
  AssertEqualInt(Api.IncActorAnger(_guard, -99, -1, 60), 0, "it never becomes unset again")
EndFunction

Function TestBadValuesChangeNothing()
  AssertEqualInt(Api.IncActorAnger(None, 5, 0, 100, True), 50)
  AssertEqualInt(Api.GetActorAnger(Player, 10, 10, True), 50)
  AssertEqualInt(Api.GetActorAnger(_guard, 20, 10, True), 50)
  AssertEqualString(AllFour(_guard), "50 50 50 50")
  Api.GetActorAnger(_guard, 40, 40, True)
  AssertEqualInt(Api.IncActorAnger(_guard, 5, -2, 100), 40)
  AssertLogged("IncActorAnger: the actor is None")
  AssertLogged("GetActorAnger: 20 to 10 is not a range")
  AssertLogged("IncActorAnger: -2 to 100 is not a range")
EndFunction
