Scriptname CoordinatorNearbyTests extends CoordinatorTestBase

Actor Function NewGuard(Float afDistance)
  Actor kGuard = ActorAway(afDistance)
  SedgeWorld.SetCondition(kGuard, "guard")
  Return kGuard
EndFunction

Function AssertListed(Form[] akListed, Actor akFirst = None, Actor akSecond = None)
  AssertEqualInt(akListed.Length, ((akFirst != None) as Int) + ((akSecond != None) as Int))
  Assert(!akFirst || akListed.Find(akFirst) >= 0)
  Assert(!akSecond || akListed.Find(akSecond) >= 0)
EndFunction

Function TestWithNoOneAround()
  AssertEqualInt(Api.GetNearbyActorFlags().Length, 0)
  AssertListed(Api.GetNearbyActorList())
  AssertEqualInt(Api.GetNearbyActorFlags().Length, 0)
  AssertEqualForm(Api.GetRandomActor(), None)
  AssertEqualForm(Api.GetNearestActor(), None)
  AssertEqualForm(Api.GetPlayerTalkingTo(), None)
  Assert(!Api.IsActorNearby(Player))
EndFunction

Function TestTheRadiusAndTheCallersDistance()
  Actor kNear = ActorAway(500.0)
  Actor kEdge = ActorAway(1950.0)
  Actor kBeyond = ActorAway(1960.0)
  AssertListed(Api.GetNearbyActorList(), kNear, kEdge)
  AssertListed(Api.GetNearbyActorList(500.0), kNear)
  AssertListed(Api.GetNearbyActorList(499.0))
  AssertListed(Api.GetNearbyActorList(9000.0), kNear, kEdge)
  Assert(Api.IsActorNearby(kEdge) && !Api.IsActorNearby(kBeyond))
EndFunction

Function TestFlagsIncludeAnyAndExcludeAny()
  Actor kGuard = NewGuard(200.0)
  Actor kMerchant = NewMerchant()
  Actor kFarmer = ActorAway(300.0)
  AssertListed(Api.GetNearbyActorList(0.0, Api.AF_GUARDS), kGuard)
  AssertListed(Api.GetNearbyActorList(0.0, Api.AF_GUARDS + Api.AF_MERCHANTS), kGuard, kMerchant)
  AssertListed(Api.GetNearbyActorList(0.0, 0, Api.AF_GUARDS + Api.AF_MERCHANTS), kFarmer)
  AssertListed(Api.GetNearbyActorList(0.0, Api.AF_IMPORTANT, Api.AF_GUARDS), kMerchant, kFarmer)
EndFunction

Function TestTheFlagsMatchTheLatestList()
  Actor kGuard = NewGuard(200.0)
  NewMerchant()
  Form[] kListed = Api.GetNearbyActorList()
  Int[] iFlags = Api.GetNearbyActorFlags()
  AssertEqualInt(iFlags.Length, 2)
  AssertEqualInt(iFlags[0], Api.GetActorFlags(kListed[0] as Actor))
  AssertEqualInt(iFlags[1], Api.GetActorFlags(kListed[1] as Actor))
  Api.GetNearbyActorList(0.0, Api.AF_GUARDS)
  Api.GetRandomActor()
  Api.GetNearbyActorsWithFlags(new Int[2])
  iFlags = Api.GetNearbyActorFlags()
  AssertEqualInt(iFlags.Length, 1)
  AssertEqualInt(iFlags[0], Api.GetActorFlags(kGuard))
EndFunction

Function TestACallerCannotSpoilTheLists()
  Actor kGuard = NewGuard(200.0)
  Form[] kListed = Api.GetNearbyActorList()
  Int[] iFlags = Api.GetNearbyActorFlags()
  kListed[0] = None
  iFlags[0] = 0
  Assert(Api.GetNearbyActorFlags()[0] != 0)
  AssertListed(Api.GetNearbyActorList(), kGuard)
EndFunction

Function TestWithFlagsReturnsAsManyAsFit()
  NewGuard(200.0)
  NewGuard(300.0)
  Actor kMerchant = NewMerchant()
  Int[] iFlags = new Int[2]
  AssertEqualInt(Api.GetNearbyActorsWithFlags(iFlags).Length, 2)
  AssertListed(Api.GetNearbyActorsWithFlags(iFlags, 0.0, 0, Api.AF_GUARDS), kMerchant)
  AssertEqualInt(iFlags[0], Api.GetActorFlags(kMerchant))
EndFunction

Function TestNearest()
  NewGuard(600.0)
  Actor kGuard = NewGuard(400.0)
  Actor kFarmer = ActorAway(200.0)
  NewGuard(800.0)
  AssertEqualForm(Api.GetNearestActor(), kFarmer)
  AssertEqualForm(Api.GetNearestActor(0.0, Api.AF_GUARDS), kGuard)
  AssertEqualForm(Api.GetNearestActor(300.0, Api.AF_GUARDS), None)
  kFarmer.MoveTo(Player, 900.0)
  AssertEqualForm(Api.GetNearestActor(), kGuard)
  AssertEqualForm(Api.GetNearestActor(0.0, 0, Api.AF_GUARDS), kFarmer)
EndFunction

Function TestRandomPicksEachThatMatches()
  Actor kFirst = NewGuard(200.0)
  Actor kSecond = NewGuard(300.0)
  NewGuard(900.0)
  NewActor()
  Int iFirsts = 0
  Int iTries = 30
  While iTries > 0
    Actor kPicked = Api.GetRandomActor(500.0, Api.AF_GUARDS)
    Assert(kPicked == kFirst || kPicked == kSecond)
    iFirsts += (kPicked == kFirst) as Int
    iTries -= 1
  EndWhile
  Assert(iFirsts > 0 && iFirsts < 30)
  AssertEqualForm(Api.GetRandomActor(0.0, 0, Api.AF_ESTIMATE), None)
EndFunction

Function TestWhoIsTalking()
  Actor kGuard = NewGuard(200.0)
  NewActor()
  AssertEqualForm(Api.GetPlayerTalkingTo(), None)
  SedgeWorld.SetCondition(kGuard, "in dialogue")
  AssertEqualForm(Api.GetPlayerTalkingTo(), kGuard)
EndFunction

Function TestEachArrivalIsAnnouncedOnceUnasked()
  CoordinatorTestListener kHeard = NewListener()
  Actor kGuard = NewGuard(200.0)
  PassTime(2.0)
  SaveAndReload()
  PassTime(4.0)
  AssertEqualInt(kHeard.Arrivals, 1)
  AssertEqualForm(kHeard.Arrived, kGuard)
  AssertEqualInt(kHeard.ArrivalFlags, Api.AF_ESTIMATE + Api.AF_IMPORTANT + Api.AF_GUARDS + Api.AF_DOMINANT)
  kGuard.MoveTo(Player, 3000.0)
  PassTime(2.0)
  kGuard.MoveTo(Player, 200.0)
  PassTime(2.0)
  AssertEqualInt(kHeard.Arrivals, 2)
EndFunction

Function TestWithScanningOffOnlyACallLooks()
  SetSetting("iInterval:Nearby", 0)
  CoordinatorTestListener kHeard = NewListener()
  Actor kGuard = NewGuard(200.0)
  PassTime(12.0)
  AssertEqualInt(kHeard.Arrivals, 0)
  AssertListed(Api.GetNearbyActorList(), kGuard)
  SetSetting("iInterval:Nearby", 1)
  NewActor()
  PassTime(12.0)
  AssertEqualInt(kHeard.Arrivals, 2)
EndFunction

Function TestALoadDoorChangesTheListAtOnce()
  Actor kOutside = NewActor()
  Actor kInside = NewActor()
  Cell kJail = SedgeWorld.NewInterior()
  SedgeWorld.MoveToCell(kInside, kJail)
  AssertListed(Api.GetNearbyActorList(), kOutside)
  Player.MoveTo(kInside)
  AssertListed(Api.GetNearbyActorList(), kInside)
EndFunction

Function TestOutdoorsTheNextCellIsSearched()
  Actor kGuard = NewActor()
  SedgeWorld.MoveToCell(kGuard, SedgeWorld.NewExterior(), -300.0)
  Assert(kGuard.GetParentCell() != Player.GetParentCell())
  PassTime(10.0)
  AssertListed(Api.GetNearbyActorList(), kGuard)
EndFunction

Function TestTheDeadTheDisabledTheHostileAndAnimalsAreLeftOut()
  Actor kDead = NewActor()
  Actor kGone = NewActor()
  Actor kBandit = NewActor()
  Actor kGoat = NewActor()
  Tag(kGoat.GetActorBase(), "ActorTypeAnimal")
  AssertEqualInt(Api.GetNearbyActorList().Length, 3)
  kDead.Kill()
  kGone.Disable()
  kBandit.StartCombat(Player)
  PassTime(2.0)
  AssertListed(Api.GetNearbyActorList())
  Assert(!Api.IsActorNearby(kGoat) && !Api.IsActorNearby(kBandit))
  Assert(Math.LogicalAnd(Api.GetActorFlags(kGoat), Api.AF_ANIMAL))
  Assert(Math.LogicalAnd(Api.GetActorFlags(kBandit), Api.AF_HOSTILE))
EndFunction

Function TestTheListsFlagsFollowTheActors()
  Actor kFirst = NewActor()
  Actor kSecond = NewActor()
  AssertListed(Api.GetNearbyActorList(0.0, Api.AF_GUARDS))
  SedgeWorld.SetCondition(kFirst, "guard")
  SedgeWorld.SetCondition(kSecond, "guard")
  PassTime(12.0)
  AssertListed(Api.GetNearbyActorList(0.0, Api.AF_GUARDS), kFirst, kSecond)
EndFunction

Function TestBadValuesChangeNothing()
  NewActor()
  Api.GetNearbyActorList()
  Int[] iNoRoom
  AssertListed(Api.GetNearbyActorsWithFlags(iNoRoom))
  AssertListed(Api.GetNearbyActorList(-1.0))
  AssertEqualForm(Api.GetNearestActor(-1.0), None)
  AssertEqualForm(Api.GetRandomActor(-1.0), None)
  Assert(!Api.IsActorNearby(None))
  AssertEqualInt(Api.GetActorFlags(None), Api.AF_NONE)
  AssertEqualInt(Api.GetNearbyActorFlags().Length, 1)
  AssertLogged("the array for the flags is empty")
  AssertLogged("GetNearbyActorList: the distance -1")
  AssertLogged("IsActorNearby: the actor is None")
  AssertLogged("GetActorFlags: the actor is None")
EndFunction
