Scriptname ModEventTests extends SedgeTest

String heard

Event OnParcel(Bool flag, Int count, Float weight, String label, Form sender)
  heard += flag + " " + count + " " + weight + " " + label + " " + (sender == self)
EndEvent

Function TestAnEventCarriesWhatWasPushed()
  RegisterForModEvent("Parcel", "OnParcel")
  Int handle = ModEvent.Create("Parcel")
  ModEvent.PushBool(handle, True)
  ModEvent.PushInt(handle, 2)
  ModEvent.PushFloat(handle, 3)
  ModEvent.PushString(handle, "salt")
  ModEvent.PushForm(handle, self)
  Assert(ModEvent.Send(handle))
  Settle()
  AssertEqualString(heard, "True 2 3.000000 salt True")
EndFunction

Function TestAHandleServesOnce()
  Int handle = ModEvent.Create("Parcel")
  ModEvent.Release(handle)
  ExpectError("Failed to lookup object for given handle")
  Assert(!ModEvent.Send(handle))
  ExpectError("Invalid handle")
  ModEvent.PushInt(0, 1)
EndFunction

Function TestWhichFunctionsWaitForAFrame()
  Int before = DelayedCallCount()
  RegisterForKey(1)
  Game.GetCameraState()
  Game.GetModCount()
  AssertEqualInt(DelayedCallCount() - before, 0)
  UnregisterForModEvent("Parcel")
  Game.GetLightModCount()
  UI.IsMenuOpen("Console")
  AssertEqualInt(DelayedCallCount() - before, 3)
EndFunction
