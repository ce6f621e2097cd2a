Scriptname KeepsakeEffect extends ActiveMagicEffect

Event OnEffectFinish(Actor target, Actor caster)
  Keepsake owner = Quest.GetQuest("Keepsake") as Keepsake
  owner.History += "faded "
EndEvent
