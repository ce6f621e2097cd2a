Scriptname OptionTests extends SedgeTest

BoatMenu boat

Function SetUp()
  boat = NewScripted("BoatMenu") as BoatMenu
  SedgeMenu.Open()
EndFunction

Function TestLayout()
  AssertEqualString(SedgeMenu.GetTitle(), "The boat")
  AssertEqualInt(boat.AfterGap, 2)
  boat.LoadCustomContent("boat.dds")
  Assert(!SedgeMenu.IsShown("Oars"), "a picture covers the options")
  boat.UnloadCustomContent()
  Assert(SedgeMenu.IsShown("Oars"))
EndFunction

Function TestChangingOptions()
  SedgeMenu.Click("Refit")
  Assert(!SedgeMenu.IsEnabled("Oars") && SedgeMenu.IsOn("Moored"))
  AssertEqualString(Shown("Refit") + Shown("Sail") + Shown("Name") + Shown("Flag") + Shown("Port"), "new wool Tern red Dawnstar ")
  AssertEqualFloat(SedgeMenu.GetValue("Paint"), 2)
  AssertEqualFloat(SedgeMenu.GetValue("Trim"), 3)
  AssertEqualFloat(SedgeMenu.GetValue("Row"), 32)
  AssertEqualFloat(SedgeMenu.GetValue("Bail"), 33)
EndFunction

Function TestDialogs()
  AssertEqualString(Dialog("Oars") + Dialog("Sail") + Dialog("Paint"), "6/4 2/1 7/9 ")
  AssertEqualString(SedgeMenu.GetDialogStart("Name"), "Swan")
EndFunction

String Function Shown(String control)
  Return SedgeMenu.GetText(control) + " "
EndFunction

String Function Dialog(String control)
  Return SedgeMenu.GetDialogStart(control) + "/" + SedgeMenu.GetDialogDefault(control) + " "
EndFunction
