Scriptname SkyrimGameTests extends SedgeTest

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

Function TestTheCalendar()
  AssertEqualString(Utility.GameTimeToString(15.5), "09/01/0201 12:00")
  AssertEqualInt((Game.GetForm(0x36) as GlobalVariable).GetValueInt(), 7)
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

Function TestLeveledListsKeepTheOrderOfLevels()
  LeveledItem loot = NewForm("LeveledItem") as LeveledItem
  loot.AddForm(self, 10, 2)
  loot.AddForm(NewForm("Armor"), 1, 1)
  loot.SetChanceNone(25)
  SaveAndReload()
  AssertEqualForm(loot.GetNthForm(1), self)
  AssertEqualInt(loot.GetNthCount(1) * loot.GetChanceNone(), 50)
  loot.Revert()
  AssertEqualInt(loot.GetNumForms(), 0)
EndFunction

Function TestAMenuKeepsWhatIsSetWhileItIsOpen()
  UI.SetInt("MapMenu", "_root.zoom", 2)
  UI.SetInt("HUD Menu", "_root.zoom", 3)
  SedgePlayer.OpenMenu("MapMenu")
  AssertEqualInt(UI.GetInt("MapMenu", "_root.zoom"), 0)
  AssertEqualFloat(UI.GetFloat("HUD Menu", "_root.zoom"), 3)
  AssertEqualString(UI.GetString("HUD Menu", "_root.zoom"), "")
EndFunction

Function TestColors()
  AssertEqualFloat(ColorComponent.GetHue(0x00FF00), 120)
  AssertEqualInt(ColorComponent.SetHue(0x7FFF0000, 240), 0x7F0000FF)
  AssertEqualInt(ColorComponent.SetValue(0xFF8000, 0.5), 0x804000)
  AssertEqualInt(ColorComponent.GetAlpha(ColorComponent.SetAlpha(0, 200)), 200)
EndFunction

Function TestFieldOfViewAndIni()
  Camera.SetWorldFOV(95)
  Utility.SetINIBool("bAlwaysRun:Controls", True)
  SaveAndReload()
  AssertEqualFloat(Camera.GetWorldFieldOfView() - Camera.GetFirstPersonFOV(), 15)
  Assert(Utility.GetINIBool("balwaysrun:controls"))
EndFunction
