; games: skyrim
Scriptname Case extends Quest

Event OnInit()
  RegisterForModEvent("Rang", "OnRang")
  OnCalled()
EndEvent
Event OnUpdate()
EndEvent
Event OnRang(String name, String text, Float number, Form sender)
EndEvent
Event OnCalled()
EndEvent
Event OnCalledByOther()
EndEvent
Event OnUpdaet() ; warning: unsent-event <did you mean OnUpdate?>
EndEvent
Event OnDeath(Actor akKiller) ; warning: unsent-event <only a script that extends Actor gets it>
EndEvent
Event OnInvented() ; warning: unsent-event
EndEvent

; file: Watcher.psc
Scriptname Watcher extends ActiveMagicEffect
Event OnDeath(Actor akKiller)
EndEvent
Function F(Case other)
  other.OnCalledByOther()
EndFunction

; file: Computed.psc
Scriptname Computed extends Quest
Function F(String callback)
  RegisterForModEvent("Rang", callback)
EndFunction
Event OnWhoKnows()
EndEvent
