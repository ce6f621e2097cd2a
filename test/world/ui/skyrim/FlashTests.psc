Scriptname FlashTests extends SedgeTest

Function TestAMenuKeepsWhatIsSetWhileItIsOpen()
  UI.SetInt("MapMenu", "_root.zoom", 2)
  UI.SetInt("HUD Menu", "_root.zoom", 3)
  SedgePlayer.OpenMenu("MapMenu")
  AssertEqualInt(UI.GetInt("MapMenu", "_root.zoom"), 0)
  AssertEqualFloat(UI.GetFloat("HUD Menu", "_root.zoom"), 3)
  AssertEqualString(UI.GetString("HUD Menu", "_root.zoom"), "")
EndFunction
