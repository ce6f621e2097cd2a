Scriptname SKI_PlayerLoadGameAlias extends ReferenceAlias
{Stands for SkyUI's script of this name. On an alias of the player, it tells its quest of each load.}

Event OnPlayerLoadGame()
  SKI_QuestBase owner = GetOwningQuest() as SKI_QuestBase
  owner.OnGameReload()
EndEvent
