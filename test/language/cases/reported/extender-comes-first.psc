; A script extender's Form.psc wins over the game's, also for the classes that extend it.
Scriptname Case

Function F(Quest story)
  story.AddedByExtender()
  story.GetFormID() ; error: unknown-function
EndFunction

; file: Form.psc
Scriptname Form
Function AddedByExtender()
EndFunction
