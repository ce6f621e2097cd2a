Scriptname LostRingDowsing extends ActiveMagicEffect

ReferenceAlias Property Ring Auto

Event OnEffectStart(Actor akTarget, Actor akCaster)
  Int steps = (akCaster.GetDistance(Ring.GetReference()) / 50) as Int
  Debug.Notification("The ring is " + steps + " steps away.")
EndEvent
