Scriptname GameTests extends SedgeTest

String heard

Event OnSleepStart(Float start, Float end)
  heard += "sleep " + Math.Floor((end - start) * 24 + 0.5) + ";"
EndEvent

Event OnSleepStop(Bool interrupted)
  heard += "wake " + interrupted + ";"
EndEvent

Event OnUpdateGameTime()
  heard += "update;"
EndEvent

Event OnMenuClose(String menuName)
  heard += menuName + ";"
EndEvent

Event OnTrackedStatsEvent(String stat, Int value)
  heard += stat + " " + value + ";"
EndEvent

Event OnCrosshairRefChange(ObjectReference target)
  heard += (target != None) + ";"
EndEvent

Event OnActorAction(Int actionType, Actor performer, Form source, Int slot)
  heard += "action " + actionType + ";"
EndEvent

Function TestSleepPassesGameTimeAlone()
  RegisterForSleep()
  RegisterForMenu("Sleep/Wait Menu")
  RegisterForSingleUpdateGameTime(2)
  Float before = Utility.GetCurrentGameTime()
  SedgePlayer.Sleep(8, interruptedAfter = 6)
  AssertEqualFloat(Utility.GetCurrentGameTime() - before, 0.25, 0.001)
  AssertEqualString(heard, "sleep 8;Sleep/Wait Menu;wake True;update;")
EndFunction

Function TestTheExtendersEvents()
  RegisterForTrackedStatsEvent()
  RegisterForCrosshairRef()
  RegisterForActorAction(5)
  Game.SetMiscStat("Murders", 3)
  Game.IncrementStat("Murders")
  SedgePlayer.LookAt(NewActor())
  SaveAndReload()
  Assert(Game.GetCurrentCrosshairRef() as Actor)
  SedgePlayer.LookAt(None)
  SedgePlayer.RaiseActorAction(6, Game.GetPlayer())
  SedgePlayer.RaiseActorAction(5, Game.GetPlayer())
  AssertEqualString(heard, "Murders 4;True;False;action 5;")
EndFunction

Function TestProgress()
  WordOfPower fus = NewForm("WordOfPower") as WordOfPower
  Game.TeachWord(fus)
  Assert(fus.PlayerKnows() && !Game.IsWordUnlocked(fus))
  Game.UnlockWord(fus)
  Game.AddPerkPoints(300)
  Game.ModPerkPoints(-5)
  Game.SetPlayerExperience(12)
  SaveAndReload()
  Assert(fus.PlayerKnows() && Game.IsWordUnlocked(fus))
  AssertEqualInt(Game.GetPerkPoints(), 250)
  AssertEqualFloat(Game.GetExperienceForLevel(3) - Game.GetPlayerExperience(), 138)
EndFunction

Function TestFieldOfViewAndIni()
  Camera.SetWorldFOV(95)
  Utility.SetINIBool("bAlwaysRun:Controls", True)
  SaveAndReload()
  AssertEqualFloat(Camera.GetWorldFieldOfView() - Camera.GetFirstPersonFOV(), 15)
  Assert(Utility.GetINIBool("balwaysrun:controls"))
EndFunction

Function TestPerkPointsAreUnsigned()
  Game.SetPerkPoints(-1)
  AssertEqualInt(Game.GetPerkPoints(), 255)
EndFunction

Function TestEachLensAndView()
  Camera.SetFirstPersonFOV(70)
  Camera.SetWorldFieldOfView(100)
  Assert(Camera.GetFirstPersonFieldOfView() == 70 && Camera.GetWorldFOV() == 100)
  Camera.SetFirstPersonFieldOfView(60)
  Game.ForceThirdPerson()
  Assert(Camera.GetFirstPersonFOV() == 60 && Camera.GetCameraState() == 9)
EndFunction

Function TestAnIniSettingHasTheTypeOfItsFirstLetter()
  Utility.SetINIInt("iCount:Camp", 2)
  Utility.SetINIFloat("fSize:Camp", 1.5)
  Utility.SetINIString("sName:Camp", "Home")
  Utility.SetINIFloat("iCount:Camp", 9)
  Assert(Utility.GetINIInt("iCount:Camp") == 2 && Utility.GetINIFloat("fSize:Camp") == 1.5)
  Assert(Utility.GetINIString("sName:Camp") == "Home" && Utility.GetINIFloat("iCount:Camp") == 0)
EndFunction

Function TestScriptsPressKeys()
  InputListener ear = NewScripted("InputListener") as InputListener
  ear.RegisterForKey(36)
  Input.HoldKey(35)
  Input.HoldKey(34)
  Input.TapKey(36)
  Assert(Input.IsKeyPressed(35) && Input.GetNumKeysPressed() == 2 && Input.GetNthKeyPressed(0) == 34)
  Input.ReleaseKey(34)
  Settle()
  Assert(Input.GetNthKeyPressed(0) == 35 && Input.GetNthKeyPressed(1) == -1 && ear.Heard == "down 36;up 0;")
EndFunction
