Scriptname Chronicle extends Quest

Form Property First Auto
Form Property Second Auto
Int Property Number Auto

Function Keep(Form one, Form other, Int value = 0)
  First = one
  Second = other
  Number = value
EndFunction

Event OnStoryScript(Keyword word, Location place, ObjectReference one, ObjectReference other, Int a, Int b)
  Keep(word, other, b)
EndEvent

Event OnStoryKillActor(ObjectReference victim, ObjectReference killer, Location place, Int crime, Int rank)
  Keep(victim, killer, rank)
EndEvent

Event OnStoryChangeLocation(ObjectReference traveller, Location old, Location present)
  Keep(traveller, present)
EndEvent

Event OnStoryCastMagic(ObjectReference caster, ObjectReference target, Location place, Form magic)
  Keep(target, magic)
EndEvent

Event OnStoryRelationshipChange(ObjectReference one, ObjectReference other, Int old, Int present)
  Keep(one, other, present)
EndEvent

Event OnStoryActivateActor(Location place, ObjectReference activated)
  Keep(activated, None)
EndEvent

Event OnStoryAssaultActor(ObjectReference victim, ObjectReference attacker, Location place, Int crime)
  Keep(victim, attacker)
EndEvent

Event OnStoryAddToPlayer(ObjectReference owner, ObjectReference source, Location place, Form item, Int how)
  Keep(source, item, how)
EndEvent

Event OnStoryRemoveFromPlayer(ObjectReference owner, ObjectReference removed, Location place, Form item, Int how)
  Keep(removed, item, how)
EndEvent

Event OnStoryJail(ObjectReference guard, Form crimeGroup, Location place, Int gold)
  Keep(guard, crimeGroup, gold)
EndEvent
