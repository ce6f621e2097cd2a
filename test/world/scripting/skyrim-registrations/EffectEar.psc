Scriptname EffectEar extends ActiveMagicEffect

Function Obey(String order)
  If order == "listen"
    RegisterForKey(34)
    RegisterForControl("Jump")
    RegisterForMenu("MapMenu")
    RegisterForCameraState()
    RegisterForCrosshairRef()
    RegisterForSleep()
    RegisterForTrackedStatsEvent()
    RegisterForModEvent("Ping", "OnPing")
  ElseIf order == "stop"
    UnregisterForKey(34)
    UnregisterForControl("Jump")
    UnregisterForMenu("MapMenu")
    UnregisterForCameraState()
    UnregisterForCrosshairRef()
    UnregisterForSleep()
    UnregisterForTrackedStatsEvent()
    UnregisterForModEvent("Ping")
  ElseIf order == "stop all"
    UnregisterForAllKeys()
    UnregisterForAllControls()
    UnregisterForAllMenus()
    UnregisterForAllModEvents()
  ElseIf order == "once"
    RegisterForSingleUpdate(1)
    RegisterForSingleUpdateGameTime(1)
  ElseIf order == "repeat"
    RegisterForUpdate(1)
    RegisterForUpdateGameTime(1)
  ElseIf order == "rest"
    UnregisterForUpdate()
    UnregisterForUpdateGameTime()
  ElseIf order == "send"
    SendModEvent("Pong", "text", 2)
  EndIf
EndFunction

Event OnEffectStart(Actor target, Actor caster)
  EarTest.Running().Effect = self
EndEvent

Event OnKeyDown(Int code)
  EarTest.Hear("key")
EndEvent

Event OnControlDown(String control)
  EarTest.Hear("control")
EndEvent

Event OnMenuOpen(String name)
  EarTest.Hear("menu")
EndEvent

Event OnPlayerCameraState(Int before, Int now)
  EarTest.Hear("camera")
EndEvent

Event OnCrosshairRefChange(ObjectReference target)
  EarTest.Hear("crosshair")
EndEvent

Event OnSleepStop(Bool interrupted)
  EarTest.Hear("sleep")
EndEvent

Event OnTrackedStatsEvent(String stat, Int value)
  EarTest.Hear("stat")
EndEvent

Event OnPing(String name, String text, Float number, Form sender)
  EarTest.Hear("ping")
EndEvent

Event OnUpdate()
  EarTest.Hear("update")
EndEvent

Event OnUpdateGameTime()
  EarTest.Hear("hour")
EndEvent
