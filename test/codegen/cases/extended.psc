; games: fallout4 starfield
Scriptname Case extends Quest

CustomEvent Rang

Struct Point
  Int x
  Float y = 1.5
EndStruct

Function Structs(Point p, Point[] points, Int i)
  p = new Point
  p.x = 3
  p.y += p.x
  i = points.FindStruct("x", 3)
  i = points.RFindStruct("y", 1.5)
EndFunction

Function GrowingArrays(Int[] values, Int i)
  values = new Int[i]
  values.Add(1)
  values.Insert(2, 0)
  values[0] += 1
  values.Remove(0)
  values.RemoveLast()
  values.Clear()
EndFunction

Function Variants(Var anything, Int i, Bool b)
  anything = i
  b = anything is Int
  i = anything as Int
EndFunction

Function CustomEvents()
  SendCustomEvent("Rang")
EndFunction

Event Quest.OnQuestInit(Quest akSender)
  Stop()
EndEvent
