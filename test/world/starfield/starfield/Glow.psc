Scriptname Glow extends ActiveMagicEffect

Event OnEffectStart(ObjectReference target, Actor caster, MagicEffect base, Float magnitude, Float duration)
  Debug.Trace("starts " + (base == GetBaseObject()) + " " + (magnitude as Int) + " " + (duration as Int))
EndEvent

Event OnEffectFinish(ObjectReference target, Actor caster, MagicEffect base, Float magnitude, Float duration)
  Debug.Trace("ends " + (magnitude as Int))
EndEvent
