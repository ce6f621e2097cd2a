Scriptname GameTests extends SedgeTest

String heard

Event OnPlayerSleepStop(Bool interrupted, ObjectReference bed)
  heard += "wake " + (bed != None) + ";"
EndEvent

Event OnPlayerWaitStart(Float start, Float end)
  heard += "wait;"
EndEvent

Event OnMenuOpenCloseEvent(String menuName, Bool opening)
  heard += menuName + " " + opening + ";"
EndEvent

Event OnTrackedStatsEvent(String stat, Int value)
  heard += stat + " " + value + ";"
EndEvent

Event Scene.OnBegin(Scene sender)
  heard += "begin;"
EndEvent

Function TestRestMenusAndScenes()
  Scene talk = NewForm("Scene") as Scene
  RegisterForPlayerSleep()
  RegisterForPlayerWait()
  RegisterForMenuOpenCloseEvent("PipboyMenu")
  RegisterForRemoteEvent(talk, "OnBegin")
  SedgePlayer.Sleep(1, NewReference())
  SedgePlayer.Wait(1)
  SedgePlayer.OpenMenu("PipboyMenu")
  UnregisterForAllMenuOpenCloseEvents()
  SedgePlayer.CloseMenu("PipboyMenu")
  talk.Start()
  talk.Start()
  Settle()
  AssertEqualString(heard, "wake True;wait;PipboyMenu True;begin;")
EndFunction

Function TestLevelsAndPlugins()
  AssertEqualInt(Game.GetXPForLevel(3), 475)
  AssertEqualInt(Game.GetDifficulty(), 2)
  AssertEqualString(Game.GetInstalledPlugins()[0].name, "Fallout4.esm")
  AssertEqualString(Utility.GameTimeToString(9.25), "11/01/0287 06:00")
EndFunction

Event OnGamepadButtonDown(Int code)
  heard += "button;"
EndEvent

Function TestTheExtendersRegistrationsEnd()
  InputListener ear = NewScripted("InputListener") as InputListener
  ear.RegisterForControl("Jump")
  ear.RegisterForCameraState()
  ear.UnregisterForControl("Jump")
  ear.UnregisterForCameraState()
  RegisterForGamepadButton(276)
  SedgePlayer.PressKey(276)
  UnregisterForGamepadButton(276)
  SedgePlayer.PressKey(276)
  SedgePlayer.PressControl("Jump")
  SedgePlayer.SetCameraState(8)
  AssertEqualString(heard + ear.Heard, "button;")
EndFunction

Function TestVatsPlaysBackWhileItHasTheCamera()
  Assert(!Game.IsVATSPlaybackActive())
  SedgePlayer.SetCameraState(2)
  Assert(Game.IsVATSPlaybackActive())
EndFunction
