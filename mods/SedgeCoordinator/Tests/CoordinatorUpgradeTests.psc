Scriptname CoordinatorUpgradeTests extends CoordinatorTestBase
{Format1.save was written by the first release, with MakeSave. Every later one must open it whole: never replace it.}

Function BeforeGame()
  StartFromSave("Tests/Format1.save")
EndFunction

Function MakeSave()
  SetUp()
  Actor kGuard = NewActor("Guard")
  Api.IsActorNearby(kGuard)
  Api.SceneStarting("Arrest", 600)
  Api.BlockFighting()
  Api.BlockFighting()
  Api.BlockHealthRegen()
  Api.SetMaster(kGuard, "Escort", Api.AP_DRESSING)
  Api.SetMaster(ActorAway(5000.0), "Parole", Api.AP_DRESSING_ALONE, Api.MD_DISTANT)
  Api.SetLeashLength(2000)
  Api.SetLeashTarget(kGuard)
  Api.GetActorAnger(kGuard, 10, 10, True)
  Api.GetActorInterest(kGuard, 40, 40)
EndFunction

Function TestASaveOfFormat1OpensWhole()
  Actor kGuard = Api.GetMaster()
  AssertEqualString(kGuard.GetDisplayName(), "Guard")
  AssertEqualString(Api.GetCurrentScene(), "Arrest")
  AssertEqualString(Api.GetMasterMod() + " " + Api.GetMasterMod(Api.MD_DISTANT), "Escort Parole")
  Assert(Api.IsAllowed(Api.AP_DRESSING_ALONE) && !Api.IsAllowed(Api.AP_DRESSING))
  AssertEqualForm(Api.GetNearestActor(), kGuard)
  AssertEqualInt(Api.GetActorAnger(kGuard), 10)
  AssertEqualInt(Api.GetActorConfidence(kGuard, -1), -1)
  AssertEqualInt(Api.GetActorInterest(kGuard), 40)

  Api.RestoreFighting()
  Assert(!Game.IsFightingControlsEnabled())
  Api.RestoreFighting()
  Api.RestoreHealthRegen()
  Assert(Game.IsFightingControlsEnabled())
  AssertEqualFloat(Player.GetActorValue("HealRate"), 0.7)

  kGuard.MoveTo(Player, 1900.0)
  PassTime(2.0)
  AssertEqualFloat(Player.GetDistance(kGuard), 1900.0)
  kGuard.MoveTo(Player, 2100.0)
  PassTime(2.0)
  AssertEqualFloat(Player.GetDistance(kGuard), 0.0)
EndFunction
