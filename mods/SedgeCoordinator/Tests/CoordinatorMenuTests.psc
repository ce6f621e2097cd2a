Scriptname CoordinatorMenuTests extends CoordinatorTestBase

Function OpenPage(String asPage)
  SedgeMenu.Open("Sedge Coordinator")
  SedgeMenu.OpenPage(asPage)
EndFunction

Function Arrest()
  Actor kGuard = NewActor("Guard")
  Api.SceneStarting("Arrest", 600)
  Api.BlockFighting()
  Api.BlockFighting()
  Api.BlockHealthRegen()
  Api.SetMaster(kGuard, "Escort", Api.AP_NONE)
  Api.SetMaster(NewActor("Jarl"), "Parole", Api.AP_NONE, Api.MD_DISTANT)
  Api.SetLeashTarget(kGuard)
EndFunction

String Function Status()
  Return SedgeMenu.GetText("Scene") + "; " + SedgeMenu.GetText("Blocks") + "; " + SedgeMenu.GetText("Close master") \
    + "; " + SedgeMenu.GetText("Distant master") + "; " + SedgeMenu.GetText("Leash")
EndFunction

Function TestTheStatusPageShowsWhatModsHold()
  Arrest()
  SaveAndReload()
  OpenPage("Status")
  AssertEqualString(Status(), "Arrest; Fighting (2), HealRate (1); Guard (Escort); Jarl (Parole); Guard")
EndFunction

Function TestReleasingThePlayer()
  CoordinatorTestListener kHeard = NewListener()
  Arrest()
  OpenPage("Status")
  SedgeMenu.Click("Release the player")
  SedgeMenu.Answer(False)
  AssertEqualString(Api.GetCurrentScene(), "Arrest")
  SedgeMenu.Click("Release the player")
  SedgeMenu.Answer(True)
  Utility.WaitMenuMode(1.0)
  AssertEqualString(Status(), "None; None; None; None; None")
  SedgeMenu.Close()
  Assert(Game.IsFightingControlsEnabled())
  AssertEqualFloat(Player.GetActorValue("HealRate"), 0.7)
  AssertEqualInt(kHeard.Takeovers, 2)
EndFunction

Function TestWeights()
  OpenPage("Vulnerability")
  SedgeMenu.SetSlider("Unclothed", 5)
  SedgeMenu.SetSlider("Partly clothed", 20)
  SedgeMenu.SetSlider("Collared", 2)
  SedgeMenu.SetSlider("Arms locked", 4)
  SedgeMenu.SetSlider("Gagged", 8)
  SedgeMenu.SetSlider("Each other restraint", 16)
  SedgeMenu.SetSlider("Leashed", 32)
  SedgeMenu.SetSlider("Night", 0)
  SedgeMenu.Close()
  SetHour(23.0)
  Wear(Player, 32, "EroticArmor")
  Wear(Player, 45, "zbfWornCollar zbfWornWrist zbfWornGag zbfWornHood")
  Api.SetLeashTarget(NewActor())
  AssertEqualInt(Api.GetVulnerability(), 63)
EndFunction

Function TestSlots()
  OpenPage("Vulnerability")
  SedgeMenu.SetSlider("Chest slot 1", 61)
  SedgeMenu.SetSlider("Waist slot 2", 53)
  SedgeMenu.Close()
  Wear(Player, 46)
  Wear(Player, 52)
  AssertEqualInt(Api.GetNakedLevel(), Api.NS_NAKED)
  Wear(Player, 61)
  AssertEqualInt(Api.GetNakedLevel(), Api.NS_CHEST_COVERED)
  Wear(Player, 53)
  AssertEqualInt(Api.GetNakedLevel(), Api.NS_BOTH_COVERED)
EndFunction

Function TestRadius()
  Actor kFar = ActorAway(3000.0)
  AssertEqualForm(Api.GetNearestActor(), None)
  OpenPage("Distances")
  SedgeMenu.SetSlider("Radius", 3500)
  SedgeMenu.Close()
  AssertEqualForm(Api.GetNearestActor(), kFar)
EndFunction

Function TestLeashSettings()
  OpenPage("Distances")
  SedgeMenu.SetSlider("Length", 200)
  SedgeMenu.SetSlider("Shortest length", 100)
  SedgeMenu.Choose("Style", "Teleport")
  SedgeMenu.SetSlider("Damage", 50)
  SedgeMenu.Close()
  Player.SetActorValue("HealRate", 0.0)
  Actor kGuard = ActorAway(250.0)
  Api.SetLeashTarget(kGuard)
  PassTime(1.5)
  AssertEqualFloat(Player.GetDistance(kGuard), 0.0)
  AssertEqualFloat(Player.GetActorValue("Health"), 50.0)
  AssertEqualInt(CallCount("ObjectReference.PushActorAway"), 0)
EndFunction

Function TestThePlayersFileGetsItsFormat()
  AssertEqualInt(MCM.GetModSettingInt("SedgeCoordinator", "iFormat:Storage"), 0)
  OpenPage("Distances")
  SedgeMenu.SetSlider("Radius", 3500)
  AssertEqualInt(MCM.GetModSettingInt("SedgeCoordinator", "iFormat:Storage"), 1)
EndFunction

Function TestASettingOutOfRangeIsLoggedAndLimited()
  SetHour(12.0)
  SetSetting("iUnclothed:Weights", -40)
  AssertEqualInt(Api.GetVulnerability(), 0)
  AssertLogged("iUnclothed:Weights is -40, outside 0 to 100")
EndFunction
