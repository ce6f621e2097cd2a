Scriptname CrimeTests extends SedgeTest

Faction guards

Function SetUp()
  guards = NewForm("Faction") as Faction
EndFunction

Function TestAReferenceHasOneOwnerAtATime()
  ObjectReference cup = NewReference()
  ActorBase ana = NewActor().GetBaseObject() as ActorBase
  cup.SetFactionOwner(guards)
  Assert(cup.GetFactionOwner() == guards && !cup.GetActorOwner())
  cup.SetActorOwner(ana)
  Assert(cup.GetActorOwner() == ana && !cup.GetFactionOwner())
  cup.SetActorOwner(None)
  Assert(!cup.GetActorOwner())
EndFunction

Function TestACellHasOneOwnerAtATimeWhichItsReferencesDoNotReport()
  Cell here = Game.GetPlayer().GetParentCell()
  ActorBase ana = NewActor().GetBaseObject() as ActorBase
  here.SetFactionOwner(guards)
  Assert(here.GetFactionOwner() == guards && !NewReference().GetFactionOwner())
  here.SetActorOwner(ana)
  Assert(here.GetActorOwner() == ana && !here.GetFactionOwner())
EndFunction

Function TestABountyIsTheSumOfAViolentAndANonViolentPart()
  guards.SetCrimeGold(25)
  guards.SetCrimeGoldViolent(1000)
  guards.ModCrimeGold(40, True)
  SaveAndReload()
  Assert(guards.GetCrimeGoldNonViolent() == 25 && guards.GetCrimeGoldViolent() == 1040)
  AssertEqualInt(guards.GetCrimeGold(), 1065)
EndFunction

Function TestPayingABountyTakesThePlayersGold()
  Actor player = Game.GetPlayer()
  guards.SetCrimeGold(40)
  Assert(!guards.CanPayCrimeGold())
  player.AddItem(Game.GetForm(0xF), 50)
  Assert(guards.CanPayCrimeGold())
  guards.PlayerPayCrimeGold()
  Assert(guards.GetCrimeGold() == 0 && player.GetGoldAmount() == 10)
EndFunction
