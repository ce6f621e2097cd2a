Scriptname MCM Hidden
{Stands for MCM Helper's script of this name: any mod's settings, each named "key:Section".}

Bool Function IsInstalled() Native Global
Int Function GetVersionCode() Native Global

; A setting that no INI file has reads as -1, False or "", and cannot be set.

Int Function GetModSettingInt(String a_modName, String a_settingName) Native Global
Bool Function GetModSettingBool(String a_modName, String a_settingName) Native Global
Float Function GetModSettingFloat(String a_modName, String a_settingName) Native Global
String Function GetModSettingString(String a_modName, String a_settingName) Native Global
Function SetModSettingInt(String a_modName, String a_settingName, Int a_value) Native Global
Function SetModSettingBool(String a_modName, String a_settingName, Bool a_value) Native Global
Function SetModSettingFloat(String a_modName, String a_settingName, Float a_value) Native Global
Function SetModSettingString(String a_modName, String a_settingName, String a_value) Native Global
