Scriptname FlashTests extends SedgeTest

Function TestAMenuKeepsWhatIsSetWhileItIsOpen()
  UI.SetInt("MapMenu", "_root.zoom", 2)
  UI.SetInt("HUD Menu", "_root.zoom", 3)
  SedgePlayer.OpenMenu("MapMenu")
  AssertEqualInt(UI.GetInt("MapMenu", "_root.zoom"), 0)
  AssertEqualFloat(UI.GetFloat("HUD Menu", "_root.zoom"), 3)
  AssertEqualString(UI.GetString("HUD Menu", "_root.zoom"), "")
EndFunction

Function TestEachType()
  UI.OpenCustomMenu("camp")
  UI.SetBool("CustomMenu", "lit", True)
  UI.SetFloat("CustomMenu", "heat", 1.5)
  UI.SetNumber("CustomMenu", "logs", 2)
  UI.SetString("CustomMenu", "name", "Home")
  Assert(UI.GetBool("CustomMenu", "lit") && UI.GetNumber("CustomMenu", "heat") == 1.5)
  Assert(UI.GetInt("CustomMenu", "logs") == 2 && UI.GetString("CustomMenu", "name") == "Home")
  UI.CloseCustomMenu()
  Assert(!UI.IsMenuOpen("CustomMenu"))
EndFunction
