; games: skyrim
Scriptname Case extends ReferenceAlias
Event OnThaw(Float warmth)
EndEvent

; file: Weathering.psc
Scriptname Weathering Hidden
Function Listen(Alias listener) Global Native
