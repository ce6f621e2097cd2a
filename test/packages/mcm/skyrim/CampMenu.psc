Scriptname CampMenu extends MCM_ConfigBase

Int Property Size = 1 Auto
Int Property Covered Auto
String Property Motto = "Warm" Auto
String Property Events Auto

Int Property Full
  Int Function Get()
    Return 5
  EndFunction
EndProperty

Event OnConfigInit()
  Events += "init "
EndEvent

Event OnVersionUpdate(Int version)
  Events += "version" + version + " "
EndEvent

Event OnConfigRegister()
  Events += "register "
EndEvent

Event OnGameReload()
  Parent.OnGameReload()
  Debug.Trace("reloaded")
EndEvent

Event OnConfigOpen()
  Events += "open "
EndEvent

Event OnConfigClose()
  Events += "close "
EndEvent

Event OnPageSelect(String page)
  Events += "page(" + page + ") "
EndEvent

Event OnSettingChange(String id)
  Events += id + " "
  Debug.Trace("changed " + id)
EndEvent

Function Stoke(Float logs)
  Events += "stoke" + logs as Int + " "
EndFunction

Function Mix(Int whole, Float part, Bool flag, String text, Int forced)
  Events += whole + " " + part + " " + flag + " " + text + " " + forced
EndFunction
