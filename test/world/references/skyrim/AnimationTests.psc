Scriptname AnimationTests extends RegistrantTest

Function TestAnAnimationEventComesUntilItIsUnregistered()
  Actor player = Game.GetPlayer()
  TheForm.RegisterForAnimationEvent(player, "JumpUp")
  TheAlias.RegisterForAnimationEvent(player, "JumpUp")
  TheEffect.RegisterForAnimationEvent(player, "JumpUp")
  SedgePlayer.RaiseAnimationEvent(player, "JumpUp")
  TheForm.UnregisterForAnimationEvent(player, "JumpUp")
  TheAlias.UnregisterForAnimationEvent(player, "JumpUp")
  TheEffect.UnregisterForAnimationEvent(player, "JumpUp")
  SedgePlayer.RaiseAnimationEvent(player, "JumpUp")
  AssertEachHeard("JumpUp;")
EndFunction

Function TestActionsOfOneTypeComeFromEveryActorUntilUnregistered()
  TheForm.RegisterForActorAction(8)
  TheAlias.RegisterForActorAction(8)
  TheEffect.RegisterForActorAction(8)
  SedgePlayer.RaiseActorAction(7, NewActor())
  SedgePlayer.RaiseActorAction(8, NewActor())
  TheForm.UnregisterForActorAction(8)
  TheAlias.UnregisterForActorAction(8)
  TheEffect.UnregisterForActorAction(8)
  SedgePlayer.RaiseActorAction(8, NewActor())
  AssertEachHeard("action 8;")
EndFunction
