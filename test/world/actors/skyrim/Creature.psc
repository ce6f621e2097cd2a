Scriptname Creature extends Actor

String Property Heard Auto

Event OnLycanthropyStateChanged(Bool isWerewolf)
  Heard += "wolf " + isWerewolf + ";"
EndEvent

Event OnVampirismStateChanged(Bool isVampire)
  Heard += "vampire " + isVampire + ";"
EndEvent

Event OnVampireFeed(Actor victim)
  Heard += "fed on " + victim.GetDisplayName() + ";"
EndEvent
