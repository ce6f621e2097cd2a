Scriptname CoordinatorTestListener extends Quest Hidden
{A client mod that notes the events that it gets.}

Int Property Takeovers Auto Hidden
String Property OldMods Auto Hidden
Actor Property OldMaster Auto Hidden
Int Property Arrivals Auto Hidden
Int Property ArrivalFlags Auto Hidden
Actor Property Arrived Auto Hidden

Event OnInit()
  RegisterForModEvent("DFW_NewMaster", "OnNewMaster")
  RegisterForModEvent("DFW_NearbyActor", "OnNearbyActor")
EndEvent

Event OnNewMaster(String szOldMod, Form aOldMaster)
  Takeovers += 1
  OldMods += szOldMod
  OldMaster = aOldMaster as Actor
EndEvent

Event OnNearbyActor(Int iFlags, Actor aActor)
  Arrivals += 1
  ArrivalFlags = iFlags
  Arrived = aActor
EndEvent
