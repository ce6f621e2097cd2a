Scriptname InputTests extends SedgeTest

InputListener ear

Function SetUp()
  ear = NewScripted("InputListener") as InputListener
EndFunction

Function TestKeysReachThoseWhoRegistered()
  ear.RegisterForKey(34)
  SedgePlayer.PressKey(35)
  SedgePlayer.HoldKey(34)
  SaveAndReload()
  PassTime(2)
  SedgePlayer.ReleaseKey(34)
  ear.UnregisterForKey(34)
  SedgePlayer.PressKey(34)
  AssertEqualString(ear.Heard, "down 34;up 2;")
EndFunction

Function TestAKeyWorksItsControl()
  ear.RegisterForControl("jump")
  SedgePlayer.PressKey(Input.GetMappedKey("Jump"))
  SedgePlayer.PressControl("Sneak")
  AssertEqualString(ear.Heard, "Jump;")
  AssertEqualString(Input.GetMappedControl(Input.GetMappedKey("Activate", 0)), "Activate")
  AssertEqualInt(Input.GetMappedKey("Activate", 1), -1)
EndFunction

Function TestTheLastKeyTellsTheDevice()
  Assert(!Game.UsingGamepad())
  SedgePlayer.PressKey(276)
  Assert(Game.UsingGamepad())
EndFunction

Function TestCamera()
  ear.RegisterForCameraState()
  Game.ForceFirstPerson()
  SedgePlayer.SetCameraState(10)
  SaveAndReload()
  AssertEqualInt(Game.GetCameraState(), 10)
  Game.ForceFirstPerson()
  Settle()
  AssertEqualString(ear.Heard, "0>10;10>0;")
EndFunction
