Scriptname CoordinatorRaceTests extends CoordinatorTestBase
{Several client mods call at once, each on a stack of its own. Run these with --schedules.}

Int _clients
Int _inScene
Int _wins
Actor _guard
Actor[] _crowd

Function SetUp()
  Parent.SetUp()
  _guard = NewActor("Guard")
EndFunction

Function Start3(String asFunction)
  StartThread(asFunction)
  StartThread(asFunction)
  StartThread(asFunction)
EndFunction

Int Function NextClient()
  _clients += 1
  Return _clients
EndFunction

Function PlayScenes()
  String sName = "Cutscene" + NextClient()
  Int iLeft = 2
  While iLeft > 0
    AssertEqualInt(Api.SceneStarting(sName, 60, 10000), Api.SUCCESS)
    _inScene += 1
    Utility.Wait(0.1)
    AssertEqualInt(_inScene, 1, "two callers hold the scene lock")
    AssertEqualString(Api.GetCurrentScene(), sName)
    _inScene -= 1
    _wins += 1
    Api.SceneDone(sName)
    iLeft -= 1
  EndWhile
EndFunction

Function TestNoTwoCallersHoldTheSceneLockEvenAcrossASave()
  Start3("PlayScenes")
  Utility.Wait(0.15)
  SaveAndReload()
  JoinThreads()
  AssertEqualInt(_wins, 6)
  AssertEqualString(Api.GetCurrentScene(), "")
EndFunction

Function TryForALapsingLock()
  If Api.SceneStarting("Cutscene" + NextClient(), 60, 1300) == Api.SUCCESS
    _wins += 1
  EndIf
EndFunction

Function TestOneWaiterGetsALockThatTimesOut()
  Api.SceneStarting("Arrest", 1)
  Start3("TryForALapsingLock")
  JoinThreads()
  AssertEqualInt(_wins, 1)
EndFunction

Function BlockForAMoment()
  Api.BlockMovement()
  Api.BlockHealthRegen()
  Assert(!Game.IsMovementControlsEnabled(), "another mod's restore lifted this block")
  AssertEqualFloat(Player.GetActorValue("HealRate"), 0.007)
  Api.RestoreMovement()
  Api.RestoreHealthRegen()
EndFunction

Function TestBlocksHoldAndComeOffExactly()
  Start3("BlockForAMoment")
  BlockForAMoment()
  JoinThreads()
  Assert(Game.IsMovementControlsEnabled())
  AssertEqualFloat(Player.GetActorValue("HealRate"), 0.7)
EndFunction

Function TakeCharge()
  Int iClient = NextClient()
  If Api.SetMaster(NewActor(), "Escort" + iClient, Api.AP_NONE) == Api.SUCCESS
    _wins += 1
    AssertEqualString(Api.GetMasterMod(), "Escort" + iClient)
  EndIf
EndFunction

Function TestOneModBecomesTheMaster()
  Start3("TakeCharge")
  JoinThreads()
  AssertEqualInt(_wins, 1)
EndFunction

Function TakeOver()
  Api.SetMaster(_guard, NextClient(), Api.AP_NONE, Api.MD_DISTANT, True)
EndFunction

Function TestEveryModThatLosesIsToldOnce()
  CoordinatorTestListener kHeard = NewListener()
  Start3("TakeOver")
  JoinThreads()
  Settle()
  String sMods = kHeard.OldMods + Api.GetMasterMod(Api.MD_DISTANT)
  AssertEqualInt(StringUtil.GetLength(sMods), 3)
  AssertContains(sMods, "1")
  AssertContains(sMods, "2")
  AssertContains(sMods, "3")
EndFunction

Function GrantOneBit()
  Api.AddPermission(_guard, Math.LeftShift(0x100, NextClient()))
EndFunction

Function MoveAway()
  Api.ChangeMasterDistance(_guard)
EndFunction

Function TestNoChangeOfPermissionIsLost()
  Api.SetMaster(_guard, "Escort", Api.AP_RESTRAIN)
  Start3("GrantOneBit")
  StartThread("MoveAway")
  Api.RemovePermission(_guard, Api.AP_RESTRAIN)
  JoinThreads()
  Assert(Api.IsAllowed(0xE00))
  Assert(!Api.IsAllowed(Api.AP_RESTRAIN))
EndFunction

Function AngerTheGuard()
  Api.IncActorAnger(_guard, 1)
  Api.IncActorAnger(_guard, 1)
EndFunction

Function TestNoChangeToOneActorIsLost()
  Api.GetActorAnger(_guard, 0, 0, True)
  Start3("AngerTheGuard")
  JoinThreads()
  AssertEqualInt(Api.GetActorAnger(_guard), 6)
EndFunction

Function AngerTheCrowd()
  ; Each starts elsewhere, so that one thread writes while another grows the table.
  Int iStart = NextClient() * 3
  Int iIndex = 0
  While iIndex < _crowd.Length
    Actor kActor = _crowd[(iStart + iIndex) % _crowd.Length]
    Api.GetActorAnger(kActor, 0, 0, True)
    Api.IncActorAnger(kActor, 1)
    iIndex += 1
  EndWhile
EndFunction

Function TestNoChangeIsLostWhileTheTableGrows()
  SetSetting("iInterval:Nearby", 0)
  _crowd = new Actor[10]
  Int iIndex = 0
  While iIndex < _crowd.Length
    _crowd[iIndex] = NewActor()
    iIndex += 1
  EndWhile
  Start3("AngerTheCrowd")
  JoinThreads()
  While iIndex > 0
    iIndex -= 1
    AssertEqualInt(Api.GetActorAnger(_crowd[iIndex]), 3)
  EndWhile
EndFunction

Function ListMerchantsOrOthers()
  Int iMerchants = Api.AF_MERCHANTS * (NextClient() % 2)
  Int[] iFlags = new Int[4]
  Form[] kActors = Api.GetNearbyActorsWithFlags(iFlags, 0.0, iMerchants, Api.AF_MERCHANTS - iMerchants)
  AssertEqualInt(kActors.Length, 1)
  AssertEqualBool(kActors[0] == _guard, iMerchants == 0)
  AssertEqualInt(Math.LogicalAnd(iFlags[0], Api.AF_MERCHANTS), iMerchants)
EndFunction

Function TestEachCallerGetsItsOwnFlagsAndEachActorIsAnnouncedOnce()
  NewMerchant()
  CoordinatorTestListener kHeard = NewListener()
  Start3("ListMerchantsOrOthers")
  JoinThreads()
  Settle()
  AssertEqualInt(kHeard.Arrivals, 2)
EndFunction
