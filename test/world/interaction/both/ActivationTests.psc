Scriptname ActivationTests extends WorldTest

Function TestBlockedActivationStillRaisesTheEvent()
  Listener ana = NewListener()
  ana.BlockActivation()
  Assert(!ana.Activate(Game.GetPlayer()))
  AssertHeard(ana, "activate;")
  Assert(ana.Activate(Game.GetPlayer(), True))
  AssertHeard(ana, "")
EndFunction

Function TestATriggerCountsWhatIsInsideIt()
  Listener plate = NewListener()
  SedgeWorld.EnterTrigger(plate, Game.GetPlayer())
  SaveAndReload()
  AssertEqualInt(plate.GetTriggerObjectCount(), 1)
  SedgeWorld.LeaveTrigger(plate, Game.GetPlayer())
  AssertEqualString(plate.Take(), "enter;leave;")
EndFunction
