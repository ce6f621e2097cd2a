Scriptname LostRingAlias extends ReferenceAlias

Event OnContainerChanged(ObjectReference akNewContainer, ObjectReference akOldContainer)
  If akNewContainer == Game.GetPlayer() && GetOwningQuest().GetStage() == 10
    GetOwningQuest().SetStage(20)
  EndIf
EndEvent
