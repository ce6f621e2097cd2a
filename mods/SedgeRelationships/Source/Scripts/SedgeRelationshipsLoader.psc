Scriptname SedgeRelationshipsLoader extends ReferenceAlias
{Brings a new game, or one that has just been loaded, up to date with the mods registered in other saves.}

Event OnInit()
  OnPlayerLoadGame()
EndEvent

Event OnPlayerLoadGame()
  (GetOwningQuest() as SedgeRelationshipsRegistry).Refresh()
EndEvent
