Scriptname CoordinatorChildTests extends CoordinatorTestBase
{Children are outside the mod entirely.}

Actor _child
Actor _guard
CoordinatorTestListener _heard

Function SetUp()
  Parent.SetUp()
  _heard = NewListener()
  _child = NewChild()
  _guard = ActorAway(300.0)
EndFunction

Function AssertNotReturned(Actor akChild, Int aiInclude, Int aiExclude)
  Int[] iFlags = new Int[8]
  Form[] kListed = Api.GetNearbyActorList(0.0, aiInclude, aiExclude)
  Assert(!kListed || kListed.Find(akChild) < 0, "listed")
  AssertEqualInt(Api.GetNearbyActorFlags().Length, kListed.Length)
  kListed = Api.GetNearbyActorsWithFlags(iFlags, 0.0, aiInclude, aiExclude)
  Assert(!kListed || kListed.Find(akChild) < 0, "listed with flags")
  Assert(Api.GetNearestActor(0.0, aiInclude, aiExclude) != akChild, "nearest")
  Assert(Api.GetRandomActor(100.0, aiInclude, aiExclude) != akChild, "random")
EndFunction

Function AssertOutside(Actor akChild)
  AssertNotReturned(akChild, 0, 0)
  AssertNotReturned(akChild, Api.AF_CHILD, 0)
  AssertNotReturned(akChild, -1, 0)
  AssertNotReturned(akChild, 0, Api.AF_CHILD)
  SedgeWorld.SetCondition(akChild, "in dialogue")
  Assert(Api.GetPlayerTalkingTo() != akChild, "talking")
  AssertEqualInt(Api.GetActorFlags(akChild), Api.AF_NONE)
  Assert(!Api.IsActorNearby(akChild))
EndFunction

Function AssertHasNoDisposition(Actor akActor)
  AssertEqualInt(Api.GetActorAnger(akActor, 10, 10, True), 50)
  AssertEqualInt(Api.GetActorConfidence(akActor, 10, 10, True), 50)
  AssertEqualInt(Api.GetActorDominance(akActor, 10, 10, True), 50)
  AssertEqualInt(Api.GetActorInterest(akActor, -1, 10, True), 50)
  AssertEqualInt(Api.IncActorAnger(akActor, 5, 0, 20, True), 50)
  AssertEqualInt(Api.IncActorConfidence(akActor, 5, 0, 20, True), 50)
  AssertEqualInt(Api.IncActorDominance(akActor, 5, 0, 20, True), 50)
  AssertEqualInt(Api.IncActorInterest(akActor, 5, 0, 20, True), 50)
EndFunction

Function TestAChildIsNeverListedReturnedOrAnnounced()
  PassTime(3.0)
  AssertOutside(_child)
  AssertEqualForm(Api.GetNearestActor(), _guard)
  AssertEqualInt(Api.GetNearbyActorList(0.0, Api.AF_CHILD).Length, 0)
  AssertEqualInt(Api.GetNearbyActorList(0.0, 0, Api.AF_CHILD).Length, 1)
  AssertEqualInt(_heard.Arrivals, 1)
  AssertEqualForm(_heard.Arrived, _guard)
EndFunction

Function TestAChildIsNotEvenExamined()
  _guard.Disable()
  PassTime(3.0)
  Api.GetActorFlags(_child)
  Api.IsActorNearby(_child)
  AssertEqualInt(CallCount("Actor.IsGuard"), 0)
EndFunction

Function MakeTheGuardAChildWhileExamined()
  While CallCount("Actor.IsGuard") == 0
    Utility.Wait(0.01)
  EndWhile
  _guard.SetRace(_child.GetRace())
EndFunction

Function TestAnArrivalWhoBecomesAChildIsNotAnnounced()
  StartThread("MakeTheGuardAChildWhileExamined")
  PassTime(3.0)
  Assert(_guard.IsChild())
  AssertEqualInt(_heard.Arrivals, 0)
EndFunction

Function TestAChildRaceCountsWithoutItsFlag()
  Actor kActor = NewActor()
  kActor.SetRace(NewForm("Race", "NordRaceChild") as Race)
  Assert(!kActor.IsChild())
  AssertOutside(kActor)
  AssertHasNoDisposition(kActor)
  AssertEqualInt(Api.SetMaster(kActor, "Escort", Api.AP_NONE), Api.FAIL)
EndFunction

Function TestAChildIsNeverGivenADisposition()
  AssertHasNoDisposition(_child)
  AssertEqualInt(Api.DispositionsPart.RowCount(), 0)
  AssertLogged("GetActorAnger: the actor is a child")
EndFunction

Function TestAChildIsNeverAMaster()
  AssertEqualInt(Api.SetMaster(_child, "Escort", Api.AP_NONE), Api.FAIL)
  AssertEqualInt(Api.SetMaster(_child, "Escort", Api.AP_NONE, Api.MD_DISTANT), Api.FAIL)
  Api.SetMaster(_guard, "Escort", Api.AP_NONE)
  AssertEqualInt(Api.SetMaster(_child, "Court", Api.AP_ALL, Api.MD_CLOSE, True), Api.FAIL)
  AssertEqualInt(Api.ChangeMasterDistance(_child, False, True), Api.FAIL)
  Api.AddPermission(_child, Api.AP_ALL)
  Settle()
  AssertEqualForm(Api.GetMaster(), _guard)
  AssertEqualForm(Api.GetMaster(Api.MD_DISTANT), None)
  Assert(!Api.IsAllowed(Api.AP_RESTRAIN))
  AssertEqualInt(_heard.Takeovers, 0)
EndFunction

Function TestAChildIsNeverALeashTarget()
  Api.SetLeashTarget(_child)
  AssertEqualForm(Api.GetLeashTarget(), None)
  Api.SetLeashTarget(_guard)
  Api.SetLeashTarget(_child)
  AssertEqualForm(Api.GetLeashTarget(), _guard)
  AssertLogged("SetLeashTarget: the actor is a child")
EndFunction

Function TestAListedActorWhoBecomesAChildIsNoLongerReturned()
  ; No scan may come to the rescue: each answer must be checked as it is given.
  SetSetting("iInterval:Nearby", 30)
  Actor kActor = NewActor()
  PassTime(1.1)
  AssertEqualForm(Api.GetNearestActor(), kActor)
  kActor.SetRace(_child.GetRace())
  AssertOutside(kActor)
EndFunction

Function TestAMasterWhoBecomesAChildIsDroppedAndNotAnnounced()
  Api.SetMaster(_guard, "Escort", Api.AP_NONE)
  Api.SetMaster(_guard, "Parole", Api.AP_NONE, Api.MD_DISTANT)
  Api.SetLeashTarget(_guard)
  Api.GetActorAnger(_guard, 10, 10, True)
  _guard.SetRace(_child.GetRace())
  AssertEqualInt(Api.SetMaster(NewActor(), "Court", Api.AP_ALL, Api.MD_CLOSE, True), Api.SUCCESS)
  Settle()
  AssertEqualInt(_heard.Takeovers, 0)
  AssertEqualForm(Api.GetMaster(Api.MD_DISTANT), None)
  AssertEqualString(Api.GetMasterMod(Api.MD_DISTANT), "")
  AssertEqualForm(Api.GetLeashTarget(), None)
  AssertHasNoDisposition(_guard)
  Assert(Api.DispositionsPart.RowOf(_guard) < 0)
EndFunction

Function TestAChildPlayerGetsNoMasterLeashOrPermission()
  Player.SetRace(_child.GetRace())
  AssertEqualInt(Api.SetMaster(_guard, "Escort", Api.AP_ALL), Api.FAIL)
  AssertEqualInt(Api.SetMaster(_guard, "Escort", Api.AP_ALL, Api.MD_DISTANT, True), Api.FAIL)
  Api.AddPermission(_guard, Api.AP_ALL)
  Api.SetLeashTarget(_guard)
  Api.SetLeashTarget(NewReference())
  SaveAndReload()
  AssertEqualForm(Api.GetMaster(), None)
  AssertEqualForm(Api.GetMaster(Api.MD_DISTANT), None)
  AssertEqualForm(Api.GetLeashTarget(), None)
  Int iBit = 1
  While iBit != 0
    Assert(!Api.IsAllowed(iBit))
    iBit *= 2
  EndWhile
  Assert(!Api.IsAllowed(Api.AP_NONE) && !Api.IsAllowed(Api.AP_ALL))
  AssertLogged("SetMaster: the player is a child")
  AssertLogged("SetLeashTarget: the player is a child")
EndFunction

Function TestAPlayerWhoBecomesAChildIsReleased()
  Api.SetMaster(_guard, "Escort", Api.AP_ALL)
  Api.SetMaster(_guard, "Parole", Api.AP_ALL, Api.MD_DISTANT)
  Api.SetLeashTarget(_guard)
  SeatPlayer("zbfFurniture")
  Api.SetBdsmFurnitureLocked()
  Player.SetRace(_child.GetRace())
  _guard.MoveTo(Player, 3000.0)
  Api.YankLeash()
  PassTime(2.0)
  AssertEqualFloat(Player.GetDistance(_guard), 3000.0)
  Assert(Game.IsMenuControlsEnabled())
  AssertEqualInt(Api.ChangeMasterDistance(_guard, False), Api.FAIL)
  AssertEqualForm(Api.GetMaster(), None)
  AssertEqualForm(Api.GetMaster(Api.MD_DISTANT), None)
  Assert(!Api.IsAllowed(Api.AP_DRESSING_ALONE))
EndFunction

Function TestNothingIsReadOrRecordedOfAChildPlayer()
  Player.SetRace(_child.GetRace())
  ForgetCalls()
  _guard.Disable()
  SetSetting("iInterval:Nearby", 0)
  StubBool("Actor.WornHasKeyword", True)
  StubForm("Keyword.GetKeyword", NewForm("Keyword"))
  Assert(!Api.IsPlayerBound(True) && !Api.IsPlayerArmLocked() && !Api.IsPlayerBelted())
  Assert(!Api.IsPlayerCollared() && !Api.IsPlayerGagged() && !Api.IsPlayerHobbled())
  AssertEqualInt(Api.GetNakedLevel(), Api.NS_BOTH_COVERED)
  AssertEqualInt(Api.GetVulnerability(), 0)
  AssertEqualForm(Api.GetBdsmFurniture(), None)
  AssertEqualInt(CallCount("Actor.GetWornForm") + CallCount("Actor.GetFurnitureReference"), 0)
  AssertHasNoDisposition(_guard)
EndFunction
