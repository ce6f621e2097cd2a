Scriptname RecordTests extends SedgeTest

Actor player
Actor ana
ObjectReference gate

Function SetUp()
  player = Game.GetPlayer()
  ana = FindForm("AnaRef") as Actor
  gate = FindForm("GateRef") as ObjectReference
EndFunction

Function TestAnAliasLendsAllButItsItems()
  Quest errand = FindForm("Duty") as Quest
  Keyword sworn = FindForm("Sworn") as Keyword
  Faction watch = FindForm("Watch") as Faction
  errand.Start()
  SaveAndReload()
  Assert(ana.HasKeyword(sworn) && ana.IsInFaction(watch) && ana.IsEssential())
  AssertEqualFloat(ana.GetAV("Health"), 120)
  errand.Stop()
  Assert(!ana.HasKeyword(sworn) && !ana.IsInFaction(watch) && !ana.IsEssential())
  AssertEqualFloat(ana.GetAV("Health"), 100)
  Assert(!gate.Activate(player) && gate.Activate(ana), "only Ana has the key")
EndFunction
