Scriptname SKI_WidgetBase extends SKI_QuestBase
{Stands for SkyUI's script of this name, so that a HUD widget compiles. Sedge draws no widget: each is Ready at once, and gets none of its events.}

String Property HUD_MENU = "HUD Menu" AutoReadOnly
Bool Property RequireExtend = True Auto
String Property WidgetName Auto
String[] Property Modes Auto
String Property HAnchor = "left" Auto
String Property VAnchor = "top" Auto
Float Property X Auto
Float Property Y Auto
Float Property Alpha = 100.0 Auto

Int Property WidgetID
  Int Function Get()
    Return -1
  EndFunction
EndProperty

Bool Property Ready
  Bool Function Get()
    Return True
  EndFunction
EndProperty

String Property WidgetRoot
  String Function Get()
    Return ""
  EndFunction
EndProperty

Event OnWidgetManagerReady(String a_eventName, String a_strArg, Float a_numArg, Form a_sender)
EndEvent

Event OnWidgetInit()
EndEvent

Event OnWidgetLoad()
EndEvent

Event OnWidgetReset()
EndEvent

String Function GetWidgetSource() Native
String Function GetWidgetType() Native
Float[] Function GetDimensions() Native
Bool Function IsExtending() Native
Function TweenToX(Float a_x, Float a_duration) Native
Function TweenToY(Float a_y, Float a_duration) Native
Function TweenTo(Float a_x, Float a_y, Float a_duration) Native
Function FadeTo(Float a_alpha, Float a_duration) Native
Function UpdateWidgetClientInfo() Native
Function UpdateWidgetAlpha() Native
Function UpdateWidgetHAnchor() Native
Function UpdateWidgetVAnchor() Native
Function UpdateWidgetPositionX() Native
Function UpdateWidgetPositionY() Native
Function UpdateWidgetModes() Native
