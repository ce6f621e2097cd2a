Scriptname Dog extends Animal

Int legs = 3

String Function Speak()
  Return "dog, " + Parent.Speak()
EndFunction

Int Function OwnLegs()
  Return legs
EndFunction
