Scriptname TentMenu extends SKI_ConfigBase

Bool Property IsPitched Auto
Float Property Pegs = 4.0 Auto
Int Property Cloth Auto
Int Property Dye Auto
String Property Label Auto
String Property Conflict Auto
Int Property PitchedId Auto
Int Property LastId Auto
Bool Property HasWaited Auto

Event OnConfigInit()
  ModName = "Tent"
  Pages = new String[2]
  Pages[0] = "Pitch"
  Pages[1] = "Crowded"
  RegisterForKey(35)
EndEvent

Event OnKeyDown(Int code)
  Debug.Notification("flap " + (code + Utility.GetINIInt("iUnknown:Main")))
EndEvent

Event OnPageReset(String page)
  If page == "Pitch"
    SetCursorFillMode(TOP_TO_BOTTOM)
    AddHeaderOption("Tent")
    PitchedId = AddToggleOption("Pitched", IsPitched)
    AddSliderOptionST("Pegging", "$Pegs{$Few}", Pegs, "{1} in", OPTION_FLAG_DISABLED * (!IsPitched) as Int)
    AddMenuOptionST("Weaving", "Cloth", "Linen")
    SetCursorPosition(1)
    AddColorOption("Dye", Dye)
    AddKeyMapOption("Flap", 35)
    AddInputOption("Label", Label)
    AddTextOptionST("Striking", "Strike", "")
    AddTextOptionST("Napping", "Nap", "")
  ElseIf page == "Crowded"
    Int count = 0
    While count < 129
      LastId = AddTextOption("Guest " + count, CurrentPage)
      count += 1
    EndWhile
  EndIf
EndEvent

Event OnOptionHighlight(Int option)
  SetInfoText("Option " + option)
EndEvent

Event OnOptionSelect(Int option)
  IsPitched = !IsPitched
  SetToggleOptionValue(option, IsPitched)
  SetOptionFlagsST(OPTION_FLAG_NONE, False, "Pegging")
  SetSliderOptionValue(option, 1.0)
EndEvent

Event OnOptionColorAccept(Int option, Int color)
  Dye = color
  SetColorOptionValue(option, color)
EndEvent

Event OnOptionKeyMapChange(Int option, Int code, String control, String owner)
  Conflict = control + "/" + owner
  SetKeyMapOptionValue(option, code)
EndEvent

Event OnOptionInputAccept(Int option, String text)
  Label = text
  ForcePageReset()
EndEvent

State Pegging
  Event OnSliderOpenST()
    SetSliderDialogRange(2.0, 8.0)
    SetSliderDialogInterval(0.5)
  EndEvent

  Event OnSliderAcceptST(Float value)
    Pegs = value
    SetSliderOptionValueST(value, "{1} in")
  EndEvent

  Event OnDefaultST()
    OnSliderAcceptST(4.0)
  EndEvent
EndState

State Weaving
  Event OnMenuOpenST()
    String[] cloths = new String[2]
    cloths[0] = "Linen"
    cloths[1] = "Fur"
    SetMenuDialogOptions(cloths)
  EndEvent

  Event OnMenuAcceptST(Int index)
    Cloth = index
  EndEvent
EndState

State Striking
  Event OnSelectST()
    SetTextOptionValueST(ShowMessage("Strike it?") as String)
  EndEvent
EndState

State Napping
  Event OnSelectST()
    Utility.Wait(0.1)
    HasWaited = True
  EndEvent
EndState
