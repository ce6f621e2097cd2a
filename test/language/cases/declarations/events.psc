; games: fallout4 starfield
Scriptname Case extends Quest

Function Listen(Bell ringer, Actor who, String name)
  RegisterForCustomEvent(ringer, "Rang")
  RegisterForCustomEvent(ringer, "Rung") ; error: unknown-event <did you mean Rang?>
  RegisterForCustomEvent(ringer, name) ; error: needs-literal
  RegisterForRemoteEvent(who, "OnDeath")
  RegisterForRemoteEvent(who, "OnDaeth") ; error: unknown-event <did you mean OnDeath?>
EndFunction

Event Bell.Rang(Bell akSender, Var[] akArgs)
EndEvent
Event Bell.Cracked(Bell akSender) ; error: bad-override <Var[] akArgs>
EndEvent
Event Quest.OnQuestInit(Quest akSender)
EndEvent
Event Actor.OnLoad(Actor akSender) ; error: unknown-event <write ObjectReference.OnLoad>
EndEvent

; file: Bell.psc
Scriptname Bell extends Quest
CustomEvent Rang
CustomEvent Cracked
