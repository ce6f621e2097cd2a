Scriptname CustomMenuTests extends SedgeTest

Function TestAMenuMustBeRegistered()
  Assert(UI.IsMenuRegistered("PipboyMenu") && !UI.RegisterBasicCustomMenu("PipboyMenu", "", ""))
  Assert(!UI.OpenMenu("Camp") && !UI.IsMenuOpen("Camp") && !UI.RegisterCustomMenu("Camp", "camp", "root1", None))
  Assert(UI.RegisterCustomMenu("Camp", "camp", "root1", new UI:MenuData) && UI.RegisterBasicCustomMenu("Tent", "tent", "root1"))
  RegisterForMenuOpenCloseEvent("Camp")
  Assert(UI.OpenMenu("Camp") && UI.OpenMenu("Camp") && UI.IsMenuOpen("Camp"))
  Assert(UI.Set("Camp", "logs", 2) && UI.Get("Camp", "logs") as Int == 2 && UI.Load("Camp", "root1", "fire.swf"))
  Assert(UI.CloseMenu("Camp") && !UI.IsMenuOpen("Camp"))
EndFunction
