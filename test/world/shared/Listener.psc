Scriptname Listener extends Actor
{Writes down the events that both games give an actor.}

String Property Heard Auto
Form Property Last Auto

Function Hear(String what, Form about = None)
  Heard += what + ";"
  Last = about
EndFunction

String Function Take()
  String taken = Heard
  Heard = ""
  Return taken
EndFunction

Event OnLoad()
  Hear("load")
EndEvent

Event OnUnload()
  Hear("unload")
EndEvent

Event OnCellAttach()
  Hear("attach")
EndEvent

Event OnCellDetach()
  Hear("detach")
EndEvent

Event OnLocationChange(Location old, Location now)
  Hear("location", now)
EndEvent

Event OnActivate(ObjectReference by)
  Hear("activate", by)
EndEvent

Event OnLockStateChanged()
  Hear("lock")
EndEvent

Event OnTriggerEnter(ObjectReference who)
  Hear("enter", who)
EndEvent

Event OnTriggerLeave(ObjectReference who)
  Hear("leave", who)
EndEvent

Event OnTranslationComplete()
  Hear("arrived")
EndEvent

Event OnTranslationFailed()
  Hear("stopped")
EndEvent

Event OnDying(Actor killer)
  Hear("dying", killer)
EndEvent

Event OnDeath(Actor killer)
  Hear("death", killer)
EndEvent

Event OnEnterBleedout()
  Hear("bleedout")
EndEvent

Event OnCombatStateChanged(Actor target, Int combat)
  Hear("combat" + combat, target)
EndEvent

Event OnSit(ObjectReference seat)
  Hear("sit", seat)
EndEvent

Event OnGetUp(ObjectReference seat)
  Hear("up", seat)
EndEvent

Event OnRaceSwitchComplete()
  Hear("race")
EndEvent

Event OnItemAdded(Form item, Int count, ObjectReference itself, ObjectReference source)
  Hear("+" + count, source)
EndEvent

Event OnItemRemoved(Form item, Int count, ObjectReference itself, ObjectReference destination)
  Hear("-" + count, destination)
EndEvent
