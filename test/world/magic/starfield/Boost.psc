Scriptname Boost extends ActiveMagicEffect

Event OnEffectStart(ObjectReference target, Actor caster, MagicEffect effect, Float magnitude, Float duration)
  Debug.Trace("start " + (effect == GetBaseObject()) + " " + (magnitude as Int))
EndEvent

Event OnEffectFinish(ObjectReference target, Actor caster, MagicEffect effect, Float magnitude, Float duration)
  Debug.Trace("finish " + (magnitude as Int) + " after " + (duration as Int))
EndEvent
