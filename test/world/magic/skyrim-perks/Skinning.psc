Scriptname Skinning extends Perk

ObjectReference Property Skinned Auto

Function Skin(ObjectReference target, Actor by)
  Skinned = target
  target.Activate(by)
EndFunction
