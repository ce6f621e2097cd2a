Scriptname SedgeCoordinatorMenu extends MCM_ConfigBase Hidden
{Fills the menu's status page. The other pages are plain settings, which the parts read when they need them.}

SedgeCoordinator Property Api Auto

Int Property SETTINGS_FORMAT = 1 AutoReadOnly

; Read by config.json.
String Property SceneText Auto Hidden
String Property BlocksText Auto Hidden
String Property CloseMasterText Auto Hidden
String Property DistantMasterText Auto Hidden
String Property LeashText Auto Hidden

Event OnConfigOpen()
  ShowStatus()
EndEvent

Event OnSettingChange(String a_ID)
  ; The player's file holds only what differs from the defaults, so the format's default is 0.
  If GetModSettingInt("iFormat:Storage") < SETTINGS_FORMAT
    SetModSettingInt("iFormat:Storage", SETTINGS_FORMAT)
  EndIf
EndEvent

Function ReleasePlayer()
  {For a player whom a broken or removed mod has left stuck.}
  If ShowMessage("End the scene, every block, both masters and the leash? A mod that still needs them may misbehave.", \
      True, "Release", "Cancel")
    Api.SetLeashTarget(None)
    Api.MastersPart.ReleaseAll()
    Api.ScenesPart.ReleaseAll()
    Api.BlocksPart.ReleaseAll()
    ShowStatus()
  EndIf
EndFunction

Function ShowStatus()
  SceneText = OrNone(Api.GetCurrentScene())
  BlocksText = OrNone(Api.BlocksPart.Describe())
  CloseMasterText = DescribeMaster(Api.MD_CLOSE)
  DistantMasterText = DescribeMaster(Api.MD_DISTANT)
  LeashText = OrNone(NameOf(Api.GetLeashTarget()))
  RefreshMenu()
EndFunction

String Function DescribeMaster(Int aiDistance)
  Actor kMaster = Api.GetMaster(aiDistance)
  If kMaster
    Return NameOf(kMaster) + " (" + Api.GetMasterMod(aiDistance) + ")"
  EndIf
  Return "None"
EndFunction

String Function NameOf(ObjectReference akReference)
  If !akReference
    Return ""
  EndIf
  String sName = akReference.GetDisplayName()
  If sName == ""
    Return "Unnamed"
  EndIf
  Return sName
EndFunction

String Function OrNone(String asText)
  If asText == ""
    Return "None"
  EndIf
  Return asText
EndFunction
