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
  Game.SetMiscStat("Murders", 4)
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
