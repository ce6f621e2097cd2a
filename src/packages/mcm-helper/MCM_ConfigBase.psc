Scriptname MCM_ConfigBase extends SKI_ConfigBase
{Stands for MCM Helper's script of this name: a settings menu that is built from MCM/Config/<plugin>/config.json.}

Event OnSettingChange(String a_ID)
  {The player has changed or reset the control with this id. A script's own setters do not send it.}
EndEvent

Event OnPageSelect(String a_page)
  {A page has been built. The front page has an empty name.}
EndEvent

Function RefreshMenu() Native
{Reads the values of the page that is shown again.}
Function SetMenuOptions(String a_ID, String[] a_options, String[] a_shortNames = None) Native
{Replaces the options of a menu or enum control, once this menu has been opened.}

; A setting is named "key:Section".

Int Function GetModSettingInt(String a_settingName) Native
Bool Function GetModSettingBool(String a_settingName) Native
Float Function GetModSettingFloat(String a_settingName) Native
String Function GetModSettingString(String a_settingName) Native
Function SetModSettingInt(String a_settingName, Int a_value) Native
Function SetModSettingBool(String a_settingName, Bool a_value) Native
Function SetModSettingFloat(String a_settingName, Float a_value) Native
Function SetModSettingString(String a_settingName, String a_value) Native

; How the config file takes the place of a script's own events

Function LoadConfig() Native
String Function GetCustomControl(Int a_keyCode) Native
Event OnPageReset(String a_page) Native
Event OnOptionHighlight(Int a_option) Native
Event OnOptionSelect(Int a_option) Native
Event OnOptionDefault(Int a_option) Native
Event OnOptionSliderOpen(Int a_option) Native
Event OnOptionSliderAccept(Int a_option, Float a_value) Native
Event OnOptionMenuOpen(Int a_option) Native
Event OnOptionMenuAccept(Int a_option, Int a_index) Native
Event OnOptionColorOpen(Int a_option) Native
Event OnOptionColorAccept(Int a_option, Int a_color) Native
Event OnOptionKeyMapChange(Int a_option, Int a_keyCode, String a_conflictControl, String a_conflictName) Native
Event OnOptionInputOpen(Int a_option) Native
Event OnOptionInputAccept(Int a_option, String a_input) Native
