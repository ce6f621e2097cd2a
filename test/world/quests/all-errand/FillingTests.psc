Scriptname FillingTests extends SedgeTest

Quest Property Errand Auto
Quest Property Picky Auto
Quest Property TakesDead Auto
Quest Property TakesDisabled Auto
Quest Property Easy Auto
Actor giver

Function SetUp()
  giver = Game.GetFormFromFile(0x900, "Stranger.esp") as Actor
EndFunction

ReferenceAlias Function AliasOf(Quest owner, Int id)
  Return owner.GetAlias(id) as ReferenceAlias
EndFunction

Function TestAQuestThatCannotFillAnAliasFillsNone()
  giver.Kill()
  Assert(!Picky.Start() && !Picky.SetStage(10) && !Picky.IsRunning() && !Picky.IsStageDone(10))
  AssertEqualForm(AliasOf(Picky, 0).GetReference(), None)
EndFunction

Function TestEachFlagAllowsOnlyItsOwnFault()
  giver.Disable()
  Assert(!Picky.Start() && !TakesDead.Start() && TakesDisabled.Start())
  TakesDisabled.Stop()
  giver.Enable()
  giver.Kill()
  Assert(!TakesDisabled.Start() && TakesDead.Start())
  AssertEqualForm(AliasOf(TakesDead, 0).GetReference(), giver)
EndFunction

Function TestAnOptionalAliasStaysEmpty()
  giver.Kill()
  Assert(Easy.Start())
  AssertEqualForm(AliasOf(Easy, 0).GetReference(), None)
EndFunction

Function TestOnlyAnOptionalAliasCanBeCleared()
  Errand.Start()
  AliasOf(Errand, 4).ForceRefTo(giver)
  AliasOf(Errand, 4).Clear()
  ExpectError("Cannot clear a non-optional alias")
  AliasOf(Errand, 0).Clear()
  Assert(AliasOf(Errand, 0).TryToClear(), "the game's script does not look at whether it worked")
  Assert(AliasOf(Errand, 0).GetReference() == Game.GetPlayer() && !AliasOf(Errand, 4).GetReference())
EndFunction

Function TestAnAliasCannotBeForcedToNone()
  Errand.Start()
  ExpectError("to a None reference")
  AliasOf(Errand, 0).ForceRefTo(None)
  AssertEqualForm(AliasOf(Errand, 0).GetReference(), Game.GetPlayer())
EndFunction
