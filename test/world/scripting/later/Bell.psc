Scriptname Bell extends Quest

CustomEvent Rung
Int Property Tone = 3 Auto

Function Ring(Int times)
  Var[] given = new Var[1]
  given[0] = times
  SendCustomEvent("Rung", given)
EndFunction

Int Function Tune(Int by)
  Tone += by
  Return Tone
EndFunction

Int Function Twice(Int number) Global
  Debug.Trace("twice " + number)
  Return 2 * number
EndFunction
