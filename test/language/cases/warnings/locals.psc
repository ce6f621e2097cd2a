Scriptname Case

Int Property Amount Auto

Int Function F(Int unusedParameter)
  Int never ; warning: unused-local <never is never read>
  Int written = 1 ; warning: unused-local
  written = 2
  Int used = 1
  Int[] filled = new Int[1]
  filled[0] = 1
  Actor akSpeaker ; warning: unused-local
  Return used
EndFunction

Function Fragment_0(ObjectReference akSpeakerRef)
  Actor akSpeaker = akSpeakerRef as Actor
EndFunction

Int Function Hides(Int amount) ; warning: hidden-by-property
  Return amount
EndFunction

Function Stub(Int amount)
EndFunction

Int Function Detached(Int amount) Global
  Return amount
EndFunction
