Scriptname Wishes extends Perk

Function Wish(ObjectReference akTargetRef, Actor akActor)
  Debug.Notification("wished")
EndFunction
