Scriptname SKI_ConfigBase extends SKI_QuestBase Hidden
{Stands for SkyUI's script of this name: a settings menu that is built by script. What is native here, Sedge simulates.}

Int Property OPTION_FLAG_NONE = 0 AutoReadOnly
Int Property OPTION_FLAG_DISABLED = 1 AutoReadOnly
Int Property OPTION_FLAG_HIDDEN = 2 AutoReadOnly
Int Property OPTION_FLAG_WITH_UNMAP = 4 AutoReadOnly
Int Property LEFT_TO_RIGHT = 1 AutoReadOnly
Int Property TOP_TO_BOTTOM = 2 AutoReadOnly

; SkyUI's SDK leaves these out, but some mods compile against its sources.
String Property JOURNAL_MENU = "Journal Menu" AutoReadOnly
String Property MENU_ROOT = "_root.ConfigPanelFader.configPanel" AutoReadOnly
Int Property OPTION_TYPE_EMPTY = 0 AutoReadOnly
Int Property OPTION_TYPE_HEADER = 1 AutoReadOnly
Int Property OPTION_TYPE_TEXT = 2 AutoReadOnly
Int Property OPTION_TYPE_TOGGLE = 3 AutoReadOnly
Int Property OPTION_TYPE_SLIDER = 4 AutoReadOnly
Int Property OPTION_TYPE_MENU = 5 AutoReadOnly
Int Property OPTION_TYPE_COLOR = 6 AutoReadOnly
Int Property OPTION_TYPE_KEYMAP = 7 AutoReadOnly
Int Property OPTION_TYPE_INPUT = 8 AutoReadOnly

String Property ModName Auto
{The menu's name in the list of mods.}

String[] Property Pages Auto
{The names of its pages, read each time that it opens.}

String Property CurrentPage
  String Function Get()
    Return SedgeCurrentPage()
  EndFunction
EndProperty

Bool sedgeIsSetUp
Bool sedgeIsListed

Event OnInit()
  OnGameReload()
EndEvent

Event OnGameReload()
  If !sedgeIsSetUp
    sedgeIsSetUp = True
    OnConfigInit()
  EndIf
  CheckVersion()
  SedgeAwaitManager()
EndEvent

Event OnConfigManagerReady(String a_eventName, String a_strArg, Float a_numArg, Form a_sender)
  If !sedgeIsListed
    sedgeIsListed = True
    OnConfigRegister()
  EndIf
EndEvent

; These two are not in SkyUI, so a mod must not call them.
String Function SedgeCurrentPage() Native
Function SedgeAwaitManager() Native

; The life of a menu

Event OnConfigInit()
  {Comes once in a playthrough. Set ModName and Pages here.}
EndEvent

Event OnConfigRegister()
  {The menu has joined the list of mods.}
EndEvent

Event OnConfigOpen()
  {The player has chosen this menu. Its front page is built already.}
EndEvent

Event OnConfigClose()
  {The player has left this menu.}
EndEvent

Event OnPageReset(String a_page)
  {Add the page's options here. The front page has an empty name.}
EndEvent

Function ForcePageReset() Native
{Builds the page again once the present event is over.}
Function SetTitleText(String a_text) Native
Function SetInfoText(String a_text) Native
{Call it while an option is being highlighted.}
Bool Function ShowMessage(String a_message, Bool a_withCancel = True, String a_acceptLabel = "$Accept", String a_cancelLabel = "$Cancel") Native
{Waits for the player, and returns whether they accepted.}

String Function GetCustomControl(Int a_keyCode)
  {Override it to name what this mod uses a key for, so that other menus can warn of the conflict.}
  Return ""
EndFunction

; Building a page: 128 slots in two columns, the even ones on the left

Function SetCursorPosition(Int a_position) Native
Function SetCursorFillMode(Int a_fillMode) Native
Function LoadCustomContent(String a_source, Float a_x = 0.0, Float a_y = 0.0) Native
Function UnloadCustomContent() Native
Int Function AddEmptyOption() Native
Int Function AddHeaderOption(String a_text, Int a_flags = 0) Native
Int Function AddTextOption(String a_text, String a_value, Int a_flags = 0) Native
Int Function AddToggleOption(String a_text, Bool a_checked, Int a_flags = 0) Native
Int Function AddSliderOption(String a_text, Float a_value, String a_formatString = "{0}", Int a_flags = 0) Native
Int Function AddMenuOption(String a_text, String a_value, Int a_flags = 0) Native
Int Function AddColorOption(String a_text, Int a_color, Int a_flags = 0) Native
Int Function AddKeyMapOption(String a_text, Int a_keyCode, Int a_flags = 0) Native
Int Function AddInputOption(String a_text, String a_value, Int a_flags = 0) Native

; Changing an option that is shown

Function SetOptionFlags(Int a_option, Int a_flags, Bool a_noUpdate = False) Native
Function SetTextOptionValue(Int a_option, String a_value, Bool a_noUpdate = False) Native
Function SetToggleOptionValue(Int a_option, Bool a_checked, Bool a_noUpdate = False) Native
Function SetSliderOptionValue(Int a_option, Float a_value, String a_formatString = "{0}", Bool a_noUpdate = False) Native
Function SetMenuOptionValue(Int a_option, String a_value, Bool a_noUpdate = False) Native
Function SetColorOptionValue(Int a_option, Int a_color, Bool a_noUpdate = False) Native
Function SetKeyMapOptionValue(Int a_option, Int a_keyCode, Bool a_noUpdate = False) Native
Function SetInputOptionValue(Int a_option, String a_value, Bool a_noUpdate = False) Native

; Filling in a dialog as it opens

Function SetSliderDialogStartValue(Float a_value) Native
Function SetSliderDialogDefaultValue(Float a_value) Native
Function SetSliderDialogRange(Float a_minValue, Float a_maxValue) Native
Function SetSliderDialogInterval(Float a_value) Native
Function SetMenuDialogStartIndex(Int a_value) Native
Function SetMenuDialogDefaultIndex(Int a_value) Native
Function SetMenuDialogOptions(String[] a_options) Native
Function SetColorDialogStartColor(Int a_color) Native
Function SetColorDialogDefaultColor(Int a_color) Native
Function SetInputDialogStartText(String a_text) Native

; What the player does to an option

Event OnOptionHighlight(Int a_option)
EndEvent

Event OnOptionSelect(Int a_option)
EndEvent

Event OnOptionDefault(Int a_option)
EndEvent

Event OnOptionSliderOpen(Int a_option)
EndEvent

Event OnOptionSliderAccept(Int a_option, Float a_value)
EndEvent

Event OnOptionMenuOpen(Int a_option)
EndEvent

Event OnOptionMenuAccept(Int a_option, Int a_index)
EndEvent

Event OnOptionColorOpen(Int a_option)
EndEvent

Event OnOptionColorAccept(Int a_option, Int a_color)
EndEvent

Event OnOptionKeyMapChange(Int a_option, Int a_keyCode, String a_conflictControl, String a_conflictName)
EndEvent

Event OnOptionInputOpen(Int a_option)
EndEvent

Event OnOptionInputAccept(Int a_option, String a_input)
EndEvent

; Options that each have a state, in which their events are handled

Function AddTextOptionST(String a_stateName, String a_text, String a_value, Int a_flags = 0) Native
Function AddToggleOptionST(String a_stateName, String a_text, Bool a_checked, Int a_flags = 0) Native
Function AddSliderOptionST(String a_stateName, String a_text, Float a_value, String a_formatString = "{0}", Int a_flags = 0) Native
Function AddMenuOptionST(String a_stateName, String a_text, String a_value, Int a_flags = 0) Native
Function AddColorOptionST(String a_stateName, String a_text, Int a_color, Int a_flags = 0) Native
Function AddKeyMapOptionST(String a_stateName, String a_text, Int a_keyCode, Int a_flags = 0) Native
Function AddInputOptionST(String a_stateName, String a_text, String a_value, Int a_flags = 0) Native
Function SetOptionFlagsST(Int a_flags, Bool a_noUpdate = False, String a_stateName = "") Native
Function SetTextOptionValueST(String a_value, Bool a_noUpdate = False, String a_stateName = "") Native
Function SetToggleOptionValueST(Bool a_checked, Bool a_noUpdate = False, String a_stateName = "") Native
Function SetSliderOptionValueST(Float a_value, String a_formatString = "{0}", Bool a_noUpdate = False, String a_stateName = "") Native
Function SetMenuOptionValueST(String a_value, Bool a_noUpdate = False, String a_stateName = "") Native
Function SetColorOptionValueST(Int a_color, Bool a_noUpdate = False, String a_stateName = "") Native
Function SetKeyMapOptionValueST(Int a_keyCode, Bool a_noUpdate = False, String a_stateName = "") Native
Function SetInputOptionValueST(String a_value, Bool a_noUpdate = False, String a_stateName = "") Native

Event OnHighlightST()
EndEvent

Event OnSelectST()
EndEvent

Event OnDefaultST()
EndEvent

Event OnSliderOpenST()
EndEvent

Event OnSliderAcceptST(Float a_value)
EndEvent

Event OnMenuOpenST()
EndEvent

Event OnMenuAcceptST(Int a_index)
EndEvent

Event OnColorOpenST()
EndEvent

Event OnColorAcceptST(Int a_color)
EndEvent

Event OnKeyMapChangeST(Int a_keyCode, String a_conflictControl, String a_conflictName)
EndEvent

Event OnInputOpenST()
EndEvent

Event OnInputAcceptST(String a_input)
EndEvent
