Scriptname StateTests extends SedgeTest

Actor ana

Function SetUp()
  ana = NewActor("Ana")
EndFunction

String Function Word(Bool holds, String condition)
  If holds
    Return condition
  EndIf
  Return ""
EndFunction

String Function Conditions()
  Return Word(ana.IsArrested(), "arrested") + Word(ana.IsArrestingTarget(), "arresting") \
    + Word(ana.IsBeingRidden(), "being ridden") + Word(ana.IsCommandedActor(), "commanded") \
    + Word(ana.IsFlying(), "flying") + Word(ana.IsGuard(), "guard") + Word(ana.IsInKillMove(), "in kill move") \
    + Word(ana.IsOnMount(), "on mount") + Word(ana.IsRunning(), "running") + Word(ana.IsSneaking(), "sneaking") \
    + Word(ana.IsSprinting(), "sprinting") + Word(ana.IsTrespassing(), "trespassing")
EndFunction

Function AssertHoldsAlone(String condition)
  SedgeWorld.SetCondition(ana, condition)
  AssertEqualString(Conditions(), condition)
  SedgeWorld.SetCondition(ana, condition, False)
EndFunction

Function TestEachConditionThatATestSetsAnswersItsOwnQuestionAndNoOther()
  AssertHoldsAlone("arrested")
  AssertHoldsAlone("arresting")
  AssertHoldsAlone("being ridden")
  AssertHoldsAlone("commanded")
  AssertHoldsAlone("flying")
  AssertHoldsAlone("guard")
  AssertHoldsAlone("in kill move")
  AssertHoldsAlone("on mount")
  AssertHoldsAlone("running")
  AssertHoldsAlone("sneaking")
  AssertHoldsAlone("sprinting")
  AssertHoldsAlone("trespassing")
EndFunction

Function TestOnlyARiderCanDismount()
  Assert(!ana.Dismount())
  SedgeWorld.SetCondition(ana, "on mount")
  Assert(ana.Dismount() && !ana.IsOnMount())
EndFunction

Function TestAScriptEndsAnArrest()
  SedgeWorld.SetCondition(ana, "arrested")
  ana.ClearArrested()
  Assert(!ana.IsArrested())
EndFunction

Function TestAScriptMakesAnActorSneakAndDraw()
  ana.StartSneaking()
  ana.DrawWeapon()
  Assert(ana.IsSneaking() && ana.IsWeaponDrawn())
EndFunction

Function TestAnActorThinksAndMayFlyUntilThatIsForbidden()
  Assert(ana.IsAIEnabled() && ana.IsAllowedToFly())
  ana.EnableAI(False)
  ana.SetAllowFlying(False)
  Assert(!ana.IsAIEnabled() && !ana.IsAllowedToFly())
EndFunction

Function TestOneWhoFliesIsCruising()
  SedgeWorld.SetCondition(ana, "flying")
  Assert(ana.GetFlyingState() == 2 && Game.GetPlayer().GetFlyingState() == 0)
EndFunction

Function TestBribingAndIntimidatingAreRememberedApart()
  ana.SetBribed()
  Assert(ana.IsBribed() && !ana.IsIntimidated())
  ana.SetIntimidated()
  ana.SetBribed(False)
  Assert(ana.IsIntimidated() && !ana.IsBribed())
EndFunction

Function TestATeammateDoesAFavorOnlyWhenAsked()
  ana.SetPlayerTeammate()
  Assert(ana.IsPlayerTeammate() && !ana.IsDoingFavor())
  ana.SetDoingFavor()
  Assert(ana.IsDoingFavor())
EndFunction

Function TestAnAlertIsNoAlarmAndTheUnconsciousAreNotDead()
  ana.SetAlert()
  ana.SetUnconscious()
  Assert(ana.IsAlerted() && !ana.IsAlarmed() && ana.IsUnconscious() && !ana.IsDead())
EndFunction

Function TestOnlyThePlayerHasTheControlsUntilAScriptGivesThem()
  Assert(Game.GetPlayer().GetPlayerControls() && !ana.GetPlayerControls())
  ana.SetPlayerControls(True)
  Assert(ana.GetPlayerControls())
EndFunction

Function TestLevelLightAndPackageAreWhatTheTestSays()
  Package patrol = NewForm("Package") as Package
  SedgeWorld.SetLevel(ana, 12)
  SedgeWorld.SetLightLevel(ana, 35)
  SedgeWorld.SetPackage(ana, patrol)
  Assert(ana.GetLevel() == 12 && ana.GetLightLevel() == 35 && ana.GetCurrentPackage() == patrol)
EndFunction
