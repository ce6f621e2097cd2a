Scriptname ActorTests extends SedgeTest

Actor ana
Witness watcher

Function SetUp()
  ana = NewActor("Ana")
  watcher = NewAlias(NewForm("Quest") as Quest, "Watcher", "Witness") as Witness
  watcher.ForceRefTo(ana)
EndFunction

Function TestAValueHasABaseModifiersAndDamage()
  ana.SetAV("health", 150)
  ana.ModActorValue("Health", 50)
  ana.DamageAV("Health", -80)
  SaveAndReload()
  AssertEqualFloat(ana.GetBaseActorValue("Health"), 150)
  AssertEqualFloat(ana.GetActorValue("Health"), 120)
  AssertEqualFloat(ana.GetAVPercentage("Health"), 0.6)
  ana.RestoreActorValue("Health", 500)
  AssertEqualFloat(ana.GetAV("Health"), 200)
  ana.ForceAV("Health", 30)
  AssertEqualFloat(ana.GetAV("Health"), 30)
  AssertEqualFloat(ana.GetBaseAV("Health"), 150)
EndFunction

Function TestAMisspeltValueIsAnError()
  ExpectError("did you mean Stamina")
  ana.GetActorValue("Stamnia")
EndFunction

Function TestHitsAndMagicReachAnAlias()
  SedgeWorld.Hit(ana, Game.GetPlayer(), isPowerAttack = True)
  SedgeWorld.NewSpell(SedgeWorld.NewEffect()).Cast(Game.GetPlayer(), ana)
  Settle()
  AssertEqualString(watcher.Heard, "hit True False;magic;")
EndFunction

Function TestAnActorOfAnAbsentMasterIsUsable()
  Actor housecarl = Game.GetFormFromFile(0xA2C94, "Skyrim.esm") as Actor
  housecarl.SetRelationshipRank(ana, 2)
  Assert(housecarl.GetActorBase().IsUnique() && !housecarl.Is3DLoaded())
  housecarl.MoveTo(ana)
  SaveAndReload()
  AssertEqualInt(ana.GetRelationshipRank(housecarl), 2)
  Assert(housecarl.Is3DLoaded() && housecarl.GetAV("Health") == 100)
EndFunction
