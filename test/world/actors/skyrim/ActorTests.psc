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

Function TestTheMaximumIsTheBaseWithItsModifiersAndIgnoresDamage()
  ana.SetActorValue("Magicka", 60)
  ana.ModAV("Magicka", 20)
  ana.DamageActorValue("Magicka", 50)
  ana.RestoreAV("Magicka", -10)
  Assert(ana.GetActorValueMax("Magicka") == 80 && ana.GetAVMax("Magicka") == 80)
  AssertEqualFloat(ana.GetActorValuePercentage("Magicka"), 0.5)
EndFunction

Function TestAForcedValueMovesWithItsBase()
  ana.ForceActorValue("SpeedMult", 70)
  ana.SetActorValue("SpeedMult", 110)
  AssertEqualFloat(ana.GetActorValue("SpeedMult"), 80)
EndFunction

Function TestKillEssentialSparesAnActorWhoseBaseIsShared()
  ana.GetActorBase().SetEssential()
  SedgeWorld.SetUnique(ana, False)
  ana.KillEssential()
  Assert(!ana.IsDead() && ana.IsEssential())
EndFunction

Function TestAnActorsScriptsHearOfItsCurses()
  AttachScript(ana, "Creature")
  ana.SendLycanthropyStateChanged(False)
  ana.SendVampirismStateChanged(True)
  ana.StartVampireFeed(NewActor("Bo"))
  Settle()
  AssertEqualString((ana as Creature).Heard, "wolf False;vampire True;fed on Bo;")
EndFunction

Function TestASwimmerCanSheatheAndBeGrounded()
  SedgeWorld.SetCondition(ana, "swimming")
  ana.DrawWeapon()
  ana.SheatheWeapon()
  ana.SetAllowFlyingEx(False)
  Assert(ana.IsSwimming() && !ana.IsWeaponDrawn() && !ana.IsAllowedToFly())
EndFunction

Function TestEachActorRecoversItsVoiceApart()
  ana.SetVoiceRecoveryTime(45)
  Assert(ana.GetVoiceRecoveryTime() == 45 && Game.GetPlayer().GetVoiceRecoveryTime() == 0)
EndFunction

Function TestFactionsAreListedByRankWithinAByte()
  Faction guild = NewForm("Faction") as Faction
  ana.SetFactionRank(NewForm("Faction") as Faction, -1)
  ana.SetFactionRank(guild, 127)
  AssertEqualInt(ana.GetFactions(-128, 127).Length, 2)
  AssertEqualForm(ana.GetFactions(500, 900)[0], guild)
EndFunction

Function TestAReactionModifierGoesOneWay()
  Faction guards = NewForm("Faction") as Faction
  Faction thieves = NewForm("Faction") as Faction
  guards.SetReaction(thieves, 10)
  guards.ModReaction(thieves, -25)
  Assert(guards.GetReaction(thieves) == -15 && thieves.GetReaction(guards) == 0)
EndFunction

Function TestABaseKeepsItsClassAndStyleWhenGivenNone()
  ActorBase base = ana.GetActorBase()
  Class mage = NewForm("Class") as Class
  CombatStyle wary = NewForm("CombatStyle") as CombatStyle
  base.SetClass(mage)
  base.SetCombatStyle(wary)
  base.SetClass(None)
  base.SetCombatStyle(None)
  Assert(base.GetClass() == mage && base.GetCombatStyle() == wary)
EndFunction

Function TestAnActorSpeaksWithItsBasesVoice()
  VoiceType gruff = NewForm("VoiceType") as VoiceType
  ana.GetActorBase().SetVoiceType(gruff)
  Assert(ana.GetVoiceType() == gruff && ana.GetActorBase().GetVoiceType() == gruff)
  AssertEqualForm(NewReference().GetVoiceType(), None)
EndFunction

Function TestABasesWeightIsThatOfItsBody()
  ActorBase base = ana.GetActorBase()
  base.SetHeight(1.25)
  base.SetWeight(80)
  Assert(base.GetHeight() == 1.25 && base.GetWeight() == 80)
EndFunction

Function TestThePlayersLevelIsThatOfItsActor()
  Game.SetPlayerLevel(30)
  AssertEqualInt(Game.GetPlayer().GetLevel(), 30)
EndFunction
