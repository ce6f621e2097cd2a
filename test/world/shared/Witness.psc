Scriptname Witness extends ReferenceAlias

String Property Heard Auto

Event OnHit(ObjectReference by, Form source, Projectile missile, Bool isPower, Bool isSneak, Bool isBash, Bool isBlocked)
  Heard += "hit " + isPower + " " + isBlocked + ";"
EndEvent

Event OnMagicEffectApply(ObjectReference caster, MagicEffect effect)
  Heard += "magic;"
EndEvent

Event OnObjectEquipped(Form base, ObjectReference itself)
  Heard += "on;"
EndEvent

Event OnObjectUnequipped(Form base, ObjectReference itself)
  Heard += "off;"
EndEvent

Event OnItemAdded(Form item, Int count, ObjectReference itself, ObjectReference source)
  Heard += "added;"
EndEvent

Event OnGainLOS(Actor viewer, ObjectReference target)
  Heard += "seen;"
EndEvent

Event OnLostLOS(Actor viewer, ObjectReference target)
  Heard += "lost;"
EndEvent
