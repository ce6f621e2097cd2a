Scriptname Lines extends TopicInfo

Function Opening(ObjectReference akSpeakerRef)
  Debug.Notification("opening " + akSpeakerRef.GetBaseObject().GetName())
EndFunction

Function Closing(ObjectReference akSpeakerRef)
  Utility.Wait(3.0)
  Debug.Notification("closing")
EndFunction
