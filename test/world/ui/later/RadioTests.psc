Scriptname RadioTests extends SedgeTest

Function TestTheRadio()
  Game.SetPlayerRadioFrequency(98.3)
  Assert(!Game.IsPlayerListening(98.3))
  Game.TurnPlayerRadioOn()
  SaveAndReload()
  Assert(Game.IsPlayerListening(98.3) && !Game.IsPlayerListening(90))
EndFunction

Function TestTheDial()
  Game.SetPlayerRadioFrequency(90)
  Game.TurnPlayerRadioOn()
  Assert(Game.IsPlayerRadioOn() && Game.GetPlayerRadioFrequency() == 90)
EndFunction
