Scriptname CampFire extends Quest

Int Property Size Auto
String[] Property Sizes Auto
String Property Motto = "Keep warm" Auto
String Property Events Auto

Event OnInit()
  RegisterForExternalEvent("OnMCMSettingChange|Camp", "Changed")
  RegisterForExternalEvent("OnMCMSettingChange|Other", "Changed")
  RegisterForExternalEvent("OnMCMMenuOpen|Camp", "Opened")
  RegisterForExternalEvent("OnMCMMenuClose|Camp", "Closed")
EndEvent

Function Changed(String modName, String id)
  Events += modName + "/" + id + " "
EndFunction

Function Opened()
  Events += "open "
EndFunction

Function Closed(String modName)
  Events += "close" + modName
EndFunction

Function Stoke(Int logs, Float weight, String text, GlobalVariable heat)
  Events += "stoke(" + logs + " " + weight + " " + text + " " + heat.GetValueInt() + ") "
EndFunction

Function Announce(String text) Global
  Debug.Trace("announced " + text)
EndFunction

Event OnControlDown(String id)
  Debug.Trace(id + " down")
EndEvent

Event OnControlUp(String id, Float held)
EndEvent
