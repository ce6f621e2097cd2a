Scriptname Worker extends Quest

String Property History Auto
Bool Property IsReady Auto
Float Property SecondsToInit Auto

Event OnInit()
  Utility.Wait(SecondsToInit)
  IsReady = True
EndEvent

Event OnUpdate()
  History += "update "
EndEvent

Event OnUpdateGameTime()
  History += "hour "
EndEvent

Function OnOwnNative()
  History += "( "
  HasKeyword(None)
  History += ") "
EndFunction

Function OnOtherObject()
  History += "( "
  Game.GetPlayer()
  History += ") "
EndFunction

Function OnLongLoop()
  History += "( "
  Int turns
  While turns < 500000
    turns += 1
  EndWhile
  History += ") "
EndFunction

Function OnKnock()
  History += "first "
  HasKeyword(None)
  GotoState("Busy")
EndFunction

State Busy
  Function OnKnock()
    History += "busy "
  EndFunction
EndState

Event OnNews(String name, String text, Float number, Form sender)
  History += name + " " + text + " " + number + " " + (sender as Threads != None)
EndEvent

Event OnParcel(Int count, Float weight, Form owner)
  History += count + " " + weight + " " + (owner == self)
EndEvent
