Scriptname PlaceTests extends SedgeTest

Actor ana
Witness watcher

Function SetUp()
  ana = NewActor("Ana")
  watcher = NewAlias(NewForm("Quest") as Quest, "Watcher", "Witness") as Witness
  watcher.ForceRefTo(ana)
EndFunction

Function TestLineOfSight()
  Actor player = Game.GetPlayer()
  watcher.RegisterForLOS(player, ana)
  SaveAndReload()
  SedgeWorld.SetLineOfSight(player, ana, False)
  Assert(!player.HasLOS(ana) && ana.HasLOS(player))
  watcher.UnregisterForLOS(player, ana)
  SedgeWorld.SetLineOfSight(player, ana, True)
  AssertEqualString(watcher.Heard, "seen;lost;")
EndFunction

Function TestACellListsItsActors()
  Cell here = ana.GetParentCell()
  NewReference()
  AssertEqualInt(here.GetNumRefs(), 3)
  AssertEqualInt(here.GetNumRefs(43), 2)
  AssertEqualForm(here.GetNthRef(1, 62), ana)
  SedgeWorld.MoveToCell(ana, SedgeWorld.NewInterior())
  AssertEqualInt(here.GetNumRefs(43), 1)
EndFunction
