Scriptname SkseQuestTests extends SedgeTest

Quest Property Errand Auto
GlobalVariable Property Pelts Auto

Function TestAQuestAndItsAliasesByName()
  Assert(Quest.GetQuest("ERRAND") == Errand && !Quest.GetQuest("Pelts"))
  Assert(Errand.GetID() == "Errand" && Errand.GetPriority() == 60 && Errand.GetNumAliases() == 2)
  Alias loot = Errand.GetAliasByName("loot")
  Assert(loot.GetID() == 4 && loot.GetName() == "Loot")
  Assert(Errand.GetNthAlias(1) == loot && Errand.GetAliasById(4) == loot && Errand.GetAliases()[1] == loot)
  Assert(!Errand.GetNthAlias(4) && !Errand.GetAliasById(1))
EndFunction

Function TestTheAliasesOfAReference()
  ReferenceAlias loot = Errand.GetAlias(4) as ReferenceAlias
  ObjectReference ring = NewReference()
  loot.ForceRefTo(ring)
  Assert(ring.GetNumReferenceAliases() == 1 && ring.GetNthReferenceAlias(0) == loot && ring.GetReferenceAliases()[0] == loot)
EndFunction

Function TestCountingWithNoObjectiveNeverTells()
  Assert(!Errand.ModObjectiveGlobal(5, Pelts, -1, 3) && Pelts.GetValue() == 5)
EndFunction
