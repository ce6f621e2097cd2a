Scriptname SKI_QuestBase extends Quest Hidden
{Stands for SkyUI's script of this name: a quest that notices a newer version of itself.}

Int Property CurrentVersion Auto Hidden
{The version that this save has been brought up to.}

Int Function GetVersion()
  {Override it with a higher number to have OnVersionUpdate run in older saves.}
  Return 1
EndFunction

Function CheckVersion()
  {Sends OnVersionUpdate if the script is newer than the save.}
  Int newest = GetVersion()
  If newest <= CurrentVersion
    Return
  EndIf
  OnVersionUpdateBase(newest)
  OnVersionUpdate(newest)
  CurrentVersion = newest
EndFunction

Event OnVersionUpdateBase(Int a_version)
EndEvent

Event OnVersionUpdate(Int a_version)
  {CurrentVersion still holds the old version here.}
EndEvent

Event OnInit()
EndEvent

Event OnGameReload()
  {Comes after each load, if the quest has a player alias with SKI_PlayerLoadGameAlias.}
EndEvent
