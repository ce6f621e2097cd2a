Scriptname SedgeRelationshipsChecks Hidden
{Checks of what clients pass. Each logs why it fails.}

Bool Function Refuse(String reason) Global
  {Always False. The stack in the log shows which mod made the call.}
  Debug.TraceStack("SedgeRelationships changed nothing: " + reason, 1)
  Return False
EndFunction

Bool Function CheckActor(Actor npc) Global
  Return npc || Refuse("the actor is None")
EndFunction

Bool Function CheckRegistered(SedgeRelationshipsRegistry registry, String modName) Global
  Return registry.IsRegistered(modName) || Refuse("the mod \"" + modName + "\" is not registered; call RegisterMod first")
EndFunction

Bool Function CheckModName(String modName) Global
  If modName == "" || StringUtil.GetLength(modName) > 100
    Return Refuse("a mod's name must have 1 to 100 characters")
  EndIf
  ; These would end a field or a line of the file that lists the mods.
  If StringUtil.Find(modName, "\t") >= 0 || StringUtil.Find(modName, "\n") >= 0 || StringUtil.Find(modName, StringUtil.AsChar(13)) >= 0
    Return Refuse("a mod's name cannot have a tab or a line break")
  EndIf
  Return True
EndFunction

Bool Function CheckRange(String what, Int value, Int lowest, Int highest) Global
  Return (value >= lowest && value <= highest) || Refuse(what + " must be from " + lowest + " to " + highest + ", not " + value)
EndFunction

Bool Function CheckSyncMode(Int mode) Global
  Return CheckRange("a sync mode", mode, 0, 3)
EndFunction

Bool Function CheckMultiplier(Float value) Global
  Return (value >= 0.0 && value <= 65536.0) || Refuse("a multiplier must be from 0 to 65536, not " + value)
EndFunction

Bool Function CheckStep(Int fromRank, Int toRank) Global
  If !CheckRange("the rank of a step", fromRank, -5, 5) || !CheckRange("the rank of a step", toRank, -5, 5)
    Return False
  EndIf
  Return toRank == fromRank + 1 || toRank == fromRank - 1 || Refuse("ranks " + fromRank + " and " + toRank + " are not next to each other")
EndFunction

Bool Function CheckCap(Int highest, Int lowest) Global
  If !CheckRange("the rank of a cap", highest, -4, 4) || !CheckRange("the rank of a cap", lowest, -4, 4)
    Return False
  EndIf
  Return highest >= lowest || Refuse("a cap takes its highest rank first, and " + highest + " is below " + lowest)
EndFunction
