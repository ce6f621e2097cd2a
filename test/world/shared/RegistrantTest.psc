Scriptname RegistrantTest extends SedgeTest Hidden
{Skyrim declares each registration on forms, aliases and active effects. Here is one of each, all of one actor.}

FormRegistrant Property TheForm Auto
AliasRegistrant Property TheAlias Auto
EffectRegistrant Property TheEffect Auto

Function SetUp()
  Actor ana = NewActor("Ana")
  AttachScript(ana, "FormRegistrant")
  TheForm = ana as FormRegistrant
  TheAlias = NewAlias(NewForm("Quest") as Quest, "Holder", "AliasRegistrant") as AliasRegistrant
  TheAlias.ForceRefTo(ana)
  ana.AddSpell(SedgeWorld.NewAbility(SedgeWorld.NewEffect("EffectRegistrant")))
  Settle()
  TheEffect = TheForm.Effect
EndFunction

Function AssertEachHeard(String events)
  Settle()
  AssertEqualString(TheForm.Heard, events, "the form")
  AssertEqualString(TheAlias.Heard, events, "the alias")
  AssertEqualString(TheEffect.Heard, events, "the effect")
  TheForm.Heard = ""
  TheAlias.Heard = ""
  TheEffect.Heard = ""
EndFunction
