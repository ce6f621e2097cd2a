; games: skyrim fallout4
Scriptname Case

Function F(Quest other)
  other.GotoState("Theirs")
EndFunction
