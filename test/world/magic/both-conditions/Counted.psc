Scriptname Counted extends ActiveMagicEffect

GlobalVariable Property Count Auto

Event OnEffectStart(Actor target, Actor caster)
  Count.Mod(1)
EndEvent
