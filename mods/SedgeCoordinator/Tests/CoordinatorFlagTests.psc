Scriptname CoordinatorFlagTests extends CoordinatorTestBase

Actor Function NewCommoner()
  Actor kActor = NewActor()
  SedgeWorld.SetUnique(kActor, False)
  Return kActor
EndFunction

Actor Function Wearing(String asKeyword)
  Actor kActor = NewCommoner()
  Wear(kActor, 45, asKeyword)
  Return kActor
EndFunction

Actor Function Joining(Actor akActor, String asName)
  Faction kFaction = NewForm("Faction") as Faction
  kFaction.SetName(asName)
  akActor.AddToFaction(kFaction)
  Return akActor
EndFunction

Function AssertFlags(Actor akActor, Int aiFlags)
  AssertEqualInt(Api.GetActorFlags(akActor), Api.AF_ESTIMATE + aiFlags)
EndFunction

Function SetUp()
  Parent.SetUp()
  SetSetting("iInterval:Nearby", 0)
EndFunction

Function TestImportant()
  Int iImportant = Api.AF_IMPORTANT + Api.AF_DOMINANT
  AssertFlags(NewCommoner(), Api.AF_DOMINANT)
  AssertFlags(NewActor(), iImportant)
  Actor kActor = NewCommoner()
  kActor.GetActorBase().SetEssential()
  AssertFlags(kActor, iImportant)
  kActor = NewCommoner()
  kActor.GetActorBase().SetProtected()
  AssertFlags(kActor, iImportant)
  kActor = NewCommoner()
  kActor.GetActorBase().SetInvulnerable()
  AssertFlags(kActor, iImportant)
EndFunction

Function TestGuardsAndMerchants()
  Actor kActor = NewMerchant()
  AssertFlags(kActor, Api.AF_IMPORTANT + Api.AF_DOMINANT + Api.AF_MERCHANTS)
  SedgeWorld.SetCondition(kActor, "guard")
  AssertFlags(kActor, Api.AF_IMPORTANT + Api.AF_DOMINANT + Api.AF_MERCHANTS + Api.AF_GUARDS)
EndFunction

Function TestFlagsFromRestraints()
  AssertFlags(Wearing("zbfWornWrist"), Api.AF_SUBMISSIVE)
  AssertFlags(Wearing("zbfWornBlindfold"), Api.AF_SUBMISSIVE)
  AssertFlags(Wearing("zbfWornCollar"), Api.AF_SLAVE)
  AssertFlags(Wearing("zad_DeviousCorset"), Api.AF_SLAVE)
  AssertFlags(Wearing("zad_DeviousHarness"), Api.AF_SLAVE)
  AssertFlags(Wearing("zad_DeviousArmbinder"), Api.AF_SLAVE)
  AssertFlags(Wearing("zbfWornYoke"), Api.AF_SLAVE)
  AssertFlags(Wearing("zad_DeviousSuit"), Api.AF_SLAVE)
EndFunction

Function TestFlagsFromFactionsFoundByName()
  Int iTrader = Api.AF_DOMINANT + Api.AF_SLAVE_TRADER + Api.AF_OWNER
  AssertFlags(Joining(Wearing("zbfWornWrist"), "zbfFactionSlave"), Api.AF_SLAVE)
  AssertFlags(Joining(NewCommoner(), "zbfFactionMaster"), Api.AF_DOMINANT + Api.AF_OWNER)
  AssertFlags(Joining(NewCommoner(), "zbfFactionSlaver"), iTrader)
  AssertFlags(Joining(NewCommoner(), "Hydra Slavers"), iTrader)
  AssertFlags(Joining(NewCommoner(), "zbfFactionMasterless"), Api.AF_DOMINANT)
  AssertFlags(Joining(Joining(NewCommoner(), "zbfFactionMaster"), "zbfFactionSlaver"), iTrader)
EndFunction

Function TestFlagsFromFactionsFoundByEditorId()
  ; The simulated game, like the unmodded one, forgets a faction's editor id.
  SedgeCoordinatorTraits kTraits = Api.NearbyPart.Traits
  AssertEqualInt(kTraits.RoleOf("[Faction <zbfFactionMaster (0A000800)>]", ""), Api.AF_OWNER)
  AssertEqualInt(kTraits.RoleOf("[Faction < (0A000800)>]", ""), Api.AF_NONE)
EndFunction
