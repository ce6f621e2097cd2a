Scriptname AliasValueTests extends SedgeTest

Function TestAnyReferenceHasValues()
  ReferenceAlias helper = NewAlias(self)
  ActorValue luck = NewForm("ActorValue") as ActorValue
  helper.ForceRefTo(NewReference())
  Assert(helper.TryToSetValue(luck, 3) && helper.TryToGetValue(luck) == 3)
  Assert(helper.TryToSetActorValue(luck, 4) && helper.TryToGetValue(luck) == 4)
EndFunction
