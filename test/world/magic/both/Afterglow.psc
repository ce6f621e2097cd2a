Scriptname Afterglow extends ActiveMagicEffect
{Asks for its own facts when it is too late, unless it has no duration and is only starting.}

Event OnEffectStart(Actor target, Actor caster)
  Utility.Wait(1)
  (target as Listener).Hear("start " + (GetCasterActor() == caster), GetBaseObject())
EndEvent

Event OnEffectFinish(Actor target, Actor caster)
  (target as Listener).Hear("finish " + (GetTargetActor() == target))
EndEvent
