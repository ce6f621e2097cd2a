Scriptname EffectRegistrant extends ActiveMagicEffect

String Property Heard Auto

Event OnEffectStart(Actor target, Actor caster)
  (target as FormRegistrant).Effect = self
EndEvent

Event OnGainLOS(Actor viewer, ObjectReference target)
  Heard += "seen;"
EndEvent

Event OnLostLOS(Actor viewer, ObjectReference target)
  Heard += "lost;"
EndEvent

Event OnAnimationEvent(ObjectReference source, String eventName)
  Heard += eventName + ";"
EndEvent

Event OnActorAction(Int actionType, Actor performer, Form source, Int slot)
  Heard += "action " + actionType + ";"
EndEvent

Event OnItemAdded(Form item, Int count, ObjectReference itself, ObjectReference source)
  Heard += "+" + count + ";"
EndEvent
