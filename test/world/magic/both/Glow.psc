Scriptname Glow extends ActiveMagicEffect

Event OnEffectStart(Actor target, Actor caster)
  (GetTargetActor() as Listener).Hear("start", caster)
EndEvent

Event OnActivate(ObjectReference by)
  (GetTargetActor() as Listener).Hear("relayed")
  Dispel()
EndEvent

Event OnEffectFinish(Actor target, Actor caster)
  (target as Listener).Hear("finish", caster)
EndEvent
