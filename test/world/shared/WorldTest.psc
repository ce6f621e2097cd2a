Scriptname WorldTest extends SedgeTest Hidden

Listener Function NewListener()
  Actor made = NewActor("Listener")
  AttachScript(made, "Listener")
  Return made as Listener
EndFunction

Function AssertHeard(Listener who, String events)
  Settle()
  AssertEqualString(who.Take(), events)
EndFunction
