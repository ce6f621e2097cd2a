Scriptname Tutor extends Quest

String Property Skill Auto

Event OnStoryIncreaseSkill(String name)
  Skill = name
EndEvent
