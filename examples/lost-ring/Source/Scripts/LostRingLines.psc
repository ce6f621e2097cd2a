Scriptname LostRingLines extends TopicInfo

Function Accept(ObjectReference akSpeakerRef)
  GetOwningQuest().SetStage(10)
EndFunction

Function HandOver(ObjectReference akSpeakerRef)
  GetOwningQuest().SetStage(30)
EndFunction
