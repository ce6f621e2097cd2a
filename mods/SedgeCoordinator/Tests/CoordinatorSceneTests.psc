Scriptname CoordinatorSceneTests extends CoordinatorTestBase

Function TestOneSceneAtATime()
  AssertEqualString(Api.GetCurrentScene(), "")
  AssertEqualInt(Api.SceneStarting("Arrest", 60), Api.SUCCESS)
  AssertEqualInt(Api.SceneStarting("Cutscene", 60), Api.FAIL)
  AssertEqualInt(Api.SceneStarting("Arrest", 60), Api.FAIL, "the lock is not re-entrant")
  AssertEqualString(Api.GetCurrentScene(), "Arrest")
  Api.SceneDone("Arrest")
  AssertEqualString(Api.GetCurrentScene(), "")
  AssertEqualInt(Api.SceneStarting("Cutscene", 60), Api.SUCCESS)
EndFunction

Function TestOnlyTheHolderFreesTheLock()
  Api.SceneStarting("Arrest", 60)
  Api.SceneDone("Cutscene")
  AssertEqualString(Api.GetCurrentScene(), "Arrest")
  AssertLogged("'Cutscene' does not hold the lock")
EndFunction

Function TestTimeout()
  Api.SceneStarting("Arrest", 3)
  PassTime(2.5)
  AssertEqualString(Api.GetCurrentScene(), "Arrest")
  PassTime(0.7)
  AssertEqualString(Api.GetCurrentScene(), "")
  AssertLogged("'Arrest' timed out")
  AssertEqualInt(Api.SceneStarting("Cutscene", 60), Api.SUCCESS)
  Api.SceneDone("Arrest")
  AssertEqualString(Api.GetCurrentScene(), "Cutscene", "a scene that overran cannot end the next")
EndFunction

Function TestTimeoutStandsStillInAMenu()
  Api.SceneStarting("Arrest", 2)
  SedgePlayer.OpenMenu("Journal Menu")
  Utility.WaitMenuMode(30.0)
  SedgePlayer.CloseMenu("Journal Menu")
  AssertEqualString(Api.GetCurrentScene(), "Arrest")
  PassTime(2.2)
  AssertEqualString(Api.GetCurrentScene(), "")
EndFunction

Function TestAnEarlierTimeoutDoesNotEndALaterScene()
  Api.SceneStarting("Arrest", 1)
  Api.SceneDone("Arrest")
  PassTime(1.5)
  Api.SceneStarting("Cutscene", 3)
  RaiseEvent(Api.ScenesPart, "OnUpdate")
  PassTime(2.0)
  AssertEqualString(Api.GetCurrentScene(), "Cutscene")
  PassTime(1.2)
  AssertEqualString(Api.GetCurrentScene(), "")
EndFunction

Function TestContinue()
  Api.SceneStarting("Arrest", 2)
  PassTime(1.5)
  AssertEqualInt(Api.SceneContinue("Cutscene", 60), Api.FAIL)
  AssertEqualInt(Api.SceneContinue("Arrest", 0), Api.FAIL)
  AssertEqualInt(Api.SceneContinue("Arrest", 2), Api.SUCCESS)
  PassTime(1.5)
  AssertEqualString(Api.GetCurrentScene(), "Arrest")
  PassTime(0.7)
  AssertEqualInt(Api.SceneContinue("Arrest", 2), Api.FAIL)
  AssertEqualInt(Api.SceneContinue("", 2), Api.FAIL)
EndFunction

Function TestWaitsForTheLock()
  Api.SceneStarting("Arrest", 1)
  Float fBegan = Utility.GetCurrentRealTime()
  AssertEqualInt(Api.SceneStarting("Cutscene", 60, 5000), Api.SUCCESS)
  AssertEqualFloat(Utility.GetCurrentRealTime() - fBegan, 1.1, 0.15)
  AssertEqualString(Api.GetCurrentScene(), "Cutscene")
EndFunction

Function TestGivesUpWaiting()
  Api.SceneStarting("Arrest", 60)
  Float fBegan = Utility.GetCurrentRealTime()
  AssertEqualInt(Api.SceneStarting("Cutscene", 60), Api.FAIL)
  AssertEqualFloat(Utility.GetCurrentRealTime() - fBegan, 0.0, 0.05, "no wait by default")
  AssertEqualInt(Api.SceneStarting("Cutscene", 60, 750), Api.FAIL)
  AssertEqualFloat(Utility.GetCurrentRealTime() - fBegan, 0.8, 0.06)
  AssertEqualString(Api.GetCurrentScene(), "Arrest")
EndFunction

Function TestBadValuesChangeNothing()
  AssertEqualInt(Api.SceneStarting("", 60), Api.FAIL)
  AssertEqualInt(Api.SceneStarting("Arrest", 0), Api.FAIL)
  AssertEqualInt(Api.SceneStarting("Arrest", 60, -1), Api.FAIL)
  AssertEqualString(Api.GetCurrentScene(), "")
  AssertLogged("SceneStarting: the name is empty")
  AssertLogged("the timeout 0 is not above 0")
  AssertLogged("the wait -1 is below 0")
EndFunction

Function TestASaveKeepsTheLockAndItsTimeLeft()
  Api.SceneStarting("Arrest", 4)
  PassTime(2.0)
  SaveAndReload()
  AssertEqualInt(Api.SceneStarting("Cutscene", 60), Api.FAIL)
  PassTime(0.5)
  AssertEqualString(Api.GetCurrentScene(), "Arrest")
  PassTime(1.7)
  AssertEqualString(Api.GetCurrentScene(), "")
EndFunction

Function TestBusyWhileControlsAreLocked()
  Assert(!Api.IsPlayerCriticallyBusy())
  Game.DisablePlayerControls()
  Assert(Api.IsPlayerCriticallyBusy())
  Assert(Api.IsPlayerCriticallyBusy(False))
  Game.EnablePlayerControls()
  Assert(!Api.IsPlayerCriticallyBusy())
EndFunction

Function TestBusyInAConversation()
  SedgePlayer.OpenMenu("Dialogue Menu")
  Assert(Api.IsPlayerCriticallyBusy())
EndFunction

Function TestBusyInAScene()
  SedgeWorld.SetScene(Player, NewForm("Scene") as Scene)
  Assert(Api.IsPlayerCriticallyBusy())
EndFunction

Function TestBleedoutDecidesWhateverElseHolds()
  Player.GetActorBase().SetEssential()
  Player.Kill()
  Assert(Api.IsPlayerCriticallyBusy())
  Game.DisablePlayerControls()
  Assert(!Api.IsPlayerCriticallyBusy(False))
EndFunction
