Scriptname MenuEventTests extends SedgeTest

String heard

Event OnMenuOpenCloseEvent(String name, Bool isOpening)
  heard += name + " " + isOpening
EndEvent

Function TestOneMenu()
  RegisterForMenuOpenCloseEvent("ContainerMenu")
  SedgePlayer.OpenMenu("ContainerMenu")
  UnregisterForMenuOpenCloseEvent("ContainerMenu")
  SedgePlayer.CloseMenu("ContainerMenu")
  AssertEqualString(heard, "ContainerMenu True")
EndFunction

Function TestANameThatTheGameLacksIsRefused()
  ExpectError("Container Menu is not a valid menu name; did you mean ContainerMenu?")
  RegisterForMenuOpenCloseEvent("Container Menu")
EndFunction
