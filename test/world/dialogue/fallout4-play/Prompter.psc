Scriptname Prompter extends Scene

String Property Seen Auto

Event OnBegin()
  Seen += "begin "
EndEvent

Event OnPhaseBegin(Int auiPhaseIndex)
  Seen += "phase " + auiPhaseIndex + " "
EndEvent

Event OnAction(Int auiActionID, ReferenceAlias akAlias)
  Seen += "action " + auiActionID + " "
EndEvent

Event OnEnd()
  Seen += "end"
EndEvent
