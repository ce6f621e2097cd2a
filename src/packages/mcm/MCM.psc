Scriptname MCM Native Hidden
{Stands for the Mod Configuration Menu's script of this name: any mod's settings, each named "key:Section".}

Bool Function IsInstalled() Native Global
Int Function GetVersionCode() Native Global
Function RefreshMenu() Native Global
{Reads the values of the menu that is open again.}

; Letter case counts. A setting that no INI file has reads as -1, False or "", and cannot be set.

Int Function GetModSettingInt(String asModName, String asSetting) Native Global
Bool Function GetModSettingBool(String asModName, String asSetting) Native Global
Float Function GetModSettingFloat(String asModName, String asSetting) Native Global
String Function GetModSettingString(String asModName, String asSetting) Native Global
Function SetModSettingInt(String asModName, String asSettingName, Int aiValue) Native Global
Function SetModSettingBool(String asModName, String asSettingName, Bool abValue) Native Global
Function SetModSettingFloat(String asModName, String asSettingName, Float afValue) Native Global
Function SetModSettingString(String asModName, String asSettingName, String asValue) Native Global
