Scriptname SedgeCoordinatorTraits extends SedgeCoordinatorPart Hidden
{Tells who belongs in the nearby list, and works out an actor's AF_ flags.}

SedgeCoordinatorGear Property Gear Auto
Faction Property JobMerchantFaction Auto

Bool Function IsBystander(Actor akActor, Actor akPlayer)
  Return !IsChildActor(akActor) && !akActor.IsDead() && !akActor.IsDisabled() && !akActor.IsHostileToActor(akPlayer)
EndFunction

Bool Function IsAnimal(Actor akActor)
  Return Gear.Has(akActor, "ActorTypeAnimal") || Gear.Has(akActor, "ActorTypeCreature")
EndFunction

Int Function FlagsOf(Actor akActor)
  {Of an adult. AF_NONE if the actor is a child by the time that the flags are known.}
  Int iFlags = AF_ESTIMATE + OnlyIf(IsImportant(akActor), AF_IMPORTANT) + OnlyIf(akActor.IsGuard(), AF_GUARDS)
  iFlags += OnlyIf(akActor.IsInFaction(JobMerchantFaction), AF_MERCHANTS)
  iFlags += OnlyIf(akActor.IsHostileToActor(Game.GetPlayer()), AF_HOSTILE)
  iFlags += OnlyIf(IsAnimal(akActor), AF_ANIMAL)

  Int iRoles = RolesFromFactions(akActor)
  If !Gear.IsBound(akActor)
    iFlags += AF_DOMINANT
  ElseIf Gear.IsMarkedAsCaptive(akActor)
    iRoles = Math.LogicalOr(iRoles, AF_SLAVE)
  ElseIf !Math.LogicalAnd(iRoles, AF_SLAVE)
    iFlags += AF_SUBMISSIVE
  EndIf
  Return OnlyIf(!IsChildActor(akActor), iFlags + iRoles)
EndFunction

Bool Function IsImportant(Actor akActor)
  ActorBase kBase = akActor.GetLeveledActorBase()
  Return kBase.IsUnique() || akActor.IsEssential() || kBase.IsProtected() || kBase.IsInvulnerable()
EndFunction

Int Function RolesFromFactions(Actor akActor)
  Faction[] kFactions = akActor.GetFactions(0, 127)
  Int iRoles = AF_NONE
  Int iIndex = 0
  While iIndex < kFactions.Length
    ; SKSE cannot find a faction by name, so each of the actor's is asked for its own. As text, a form shows its editor
    ; id, but a faction has one only if some plugin keeps it in memory.
    Faction kFaction = kFactions[iIndex]
    iRoles = Math.LogicalOr(iRoles, RoleOf(kFaction as String, kFaction.GetName()))
    iIndex += 1
  EndWhile
  Return iRoles
EndFunction

Int Function RoleOf(String asFormText, String asName)
  {asFormText looks like "[Faction <EditorId (0001ABCD)>]".}
  String sNames = asFormText + "<" + asName + " ("
  If Contains(sNames, "<zbfFactionSlave (")
    Return AF_SLAVE
  ElseIf Contains(sNames, "<zbfFactionMaster (")
    Return AF_OWNER
  ElseIf Contains(sNames, "<zbfFactionSlaver (") || (Contains(sNames, "Hydra") && Contains(sNames, "Slaver"))
    Return AF_SLAVE_TRADER + AF_OWNER
  EndIf
  Return AF_NONE
EndFunction

Bool Function Contains(String asText, String asPart)
  Return StringUtil.Find(asText, asPart) >= 0
EndFunction
