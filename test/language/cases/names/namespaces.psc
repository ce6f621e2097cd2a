; games: fallout4 starfield
Scriptname Case

Import Camp
Import Town

Function F(Camp:Fire full, Tent brief, Camp:Fire:Log piece)
  Camp:Fire.Light()
  Camp:Tent same = brief
  piece.weight = 1
  Fire either ; error: ambiguous-name <write the one you mean in full>
  Camp:Fire:Twig twig ; error: unknown-member <has no struct Twig>
  Camp:Fier typo ; error: unknown-script <did you mean Camp:Fire?>
EndFunction

; file: Camp/Fire.psc
Scriptname Camp:Fire
Struct Log
  Int weight
EndStruct
Tent Property Neighbour Auto
Function Light() Global
EndFunction

; file: Camp/Tent.psc
Scriptname Camp:Tent

; file: Town/Fire.psc
Scriptname Town:Fire

; file: Stray.psc
Scriptname Town:Stray ; error: wrong-script-name <Town/Stray.psc>
