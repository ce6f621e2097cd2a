Scriptname Case extends Quest

CustomEvent Lit

Struct Lamp
  Int oil = 5
  {In pints.}
  ObjectReference holder Hidden
EndStruct

Group Lighting CollapsedOnRef
  {What burns.}
  Lamp[] Property Lamps Auto Const Mandatory
EndGroup

Int count = -2 Const

Event OnQuestInit()
  RegisterForCustomEvent(Self, "Lit")
  Lamp spare = new Lamp
  spare.oil += Lamps[Lamps.FindStruct("oil", -1)].oil
  Var[] args = new Var[count + 3]
  args[0] = spare
  args.Add(spare.holder is Actor)
  args.RemoveLast()
  Bool isLow = spare.oil < 2 || !spare.holder
  If isLow
    SendCustomEvent("Lit", args)
  EndIf
  SendCustomEvent("Lit")
EndEvent

Event Case.Lit(Case akSender, Var[] akArgs)
  Float level = akArgs[0] as Int
  level *= 0.1
EndEvent

Event Actor.OnKill(Actor akSender, Actor akVictim)
  akVictim = None
EndEvent
