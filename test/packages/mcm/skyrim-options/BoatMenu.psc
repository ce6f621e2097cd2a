Scriptname BoatMenu extends SKI_ConfigBase
{Has each kind of option twice, by id and by state. Clicking Refit changes them all.}

Int[] ids
Int Property AfterGap Auto

Event OnConfigInit()
  ModName = "Boat"
EndEvent

Event OnPageReset(String page)
  SetTitleText("The boat")
  ids = new Int[6]
  ids[0] = AddTextOption("Refit", "old")
  AddEmptyOption()
  AfterGap = AddSliderOption("Oars", 2)
  ids[1] = AddMenuOption("Sail", "linen")
  ids[2] = AddColorOption("Paint", 1)
  ids[3] = AddKeyMapOption("Row", 30)
  ids[4] = AddInputOption("Name", "Gull")
  AddToggleOptionST("Moored", "Is moored", False)
  AddMenuOptionST("Flag", "Its flag", "none")
  AddColorOptionST("Trim", "Its trim", 1)
  AddKeyMapOptionST("Bail", "Bailing", 31)
  AddInputOptionST("Port", "Its port", "Riften")
EndEvent

Event OnOptionSelect(Int option)
  SetTextOptionValue(ids[0], "new")
  SetOptionFlags(AfterGap, OPTION_FLAG_DISABLED)
  SetMenuOptionValue(ids[1], "wool")
  SetColorOptionValue(ids[2], 2)
  SetKeyMapOptionValue(ids[3], 32)
  SetInputOptionValue(ids[4], "Tern")
  SetToggleOptionValueST(True, False, "Moored")
  SetMenuOptionValueST("red", False, "Flag")
  SetColorOptionValueST(3, False, "Trim")
  SetKeyMapOptionValueST(33, False, "Bail")
  SetInputOptionValueST("Dawnstar", False, "Port")
EndEvent

Event OnOptionSliderOpen(Int option)
  SetSliderDialogRange(0, 8)
  SetSliderDialogStartValue(6)
  SetSliderDialogDefaultValue(4)
EndEvent

Event OnOptionMenuOpen(Int option)
  SetMenuDialogOptions(StringUtil.Split("linen,wool,hide", ","))
  SetMenuDialogStartIndex(2)
  SetMenuDialogDefaultIndex(1)
EndEvent

Event OnOptionColorOpen(Int option)
  SetColorDialogStartColor(7)
  SetColorDialogDefaultColor(9)
EndEvent

Event OnOptionInputOpen(Int option)
  SetInputDialogStartText("Swan")
EndEvent
