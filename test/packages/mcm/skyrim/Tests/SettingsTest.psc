Scriptname SettingsTest extends SedgeTest

CampMenu Property CampQuest Auto

Function SetUp()
  SedgeMenu.Open("Camp")
  SedgeMenu.OpenPage("Settings")
EndFunction

Function TestTheFirstLetterGivesTheType()
  Assert(MCM.GetModSettingBool("Camp", "bLit:Main"))
  AssertEqualFloat(MCM.GetModSettingFloat("Camp", "fHeat:Main"), 0.5)
  AssertEqualInt(MCM.GetModSettingInt("Camp", "iLogs:Main"), 3)
  AssertEqualInt(MCM.GetModSettingInt("Camp", "rGlow:Main"), 0xFF8000)
  AssertEqualInt(ColorComponent.GetGreen(MCM.GetModSettingInt("Camp", "rGlow:Main")), 128)
  AssertEqualString(MCM.GetModSettingString("Camp", "sName:Main"), "Hearth")
  AssertEqualInt(MCM.GetModSettingInt("Camp", "uSeed:Main"), -1)
  AssertEqualInt(MCM.GetModSettingInt("CAMP", "ILOGS:main"), 3)
  Assert(MCM.IsInstalled() && MCM.GetVersionCode() == 15)
EndFunction

Function TestThePlayersFileOverridesTheDefaults()
  AssertEqualInt(CampQuest.GetModSettingInt("iMine:Main"), 2)
  AssertEqualInt(CampQuest.GetModSettingInt("iOnlyMine:Main"), 7)
EndFunction

Function TestASettingMustBeDefined()
  MCM.SetModSettingInt("Camp", "iAbsent:Main", 5)
  AssertEqualInt(MCM.GetModSettingInt("Camp", "iAbsent:Main"), -1)
  AssertEqualFloat(MCM.GetModSettingFloat("Other", "fHeat:Main"), -1.0)
  Assert(!CampQuest.GetModSettingBool("bAbsent:Main"))
  AssertEqualString(CampQuest.GetModSettingString("sAbsent:Main"), "")
EndFunction

Function TestTheWrongTypeIsNotConverted()
  AssertEqualInt(CampQuest.GetModSettingInt("fHeat:Main"), 0x3F000000)
  ExpectError("can crash the game")
  CampQuest.GetModSettingString("iLogs:Main")
EndFunction

Function TestTheConfigScriptAndMcmShareTheirSettings()
  CampQuest.Events = ""
  CampQuest.SetModSettingInt("iLogs:Main", 4)
  CampQuest.SetModSettingBool("bLit:Main", False)
  CampQuest.SetModSettingFloat("fHeat:Main", 0.75)
  CampQuest.SetModSettingString("sName:Main", "Pit")
  AssertEqualString(MCM.GetModSettingString("Camp", "sName:Main") + MCM.GetModSettingInt("Camp", "iLogs:Main"), "Pit4")
  Assert(!MCM.GetModSettingBool("Camp", "bLit:Main") && MCM.GetModSettingFloat("Camp", "fHeat:Main") == 0.75)
  MCM.SetModSettingInt("Camp", "iLogs:Main", 5)
  MCM.SetModSettingBool("Camp", "bLit:Main", True)
  MCM.SetModSettingFloat("Camp", "fHeat:Main", 1.0)
  MCM.SetModSettingString("Camp", "sName:Main", "Ring")
  AssertEqualString(CampQuest.GetModSettingString("sName:Main") + CampQuest.GetModSettingInt("iLogs:Main"), "Ring5")
  Assert(CampQuest.GetModSettingBool("bLit:Main") && CampQuest.GetModSettingFloat("fHeat:Main") == 1.0)
  Settle()
  AssertEqualString(CampQuest.Events, "", "a script's setters send no event")
EndFunction

Function TestThePageIsStaleUntilItIsRefreshed()
  CampQuest.SetModSettingInt("iLogs:Main", 4)
  AssertEqualString(SedgeMenu.GetText("iLogs:Main"), "3")
  CampQuest.RefreshMenu()
  AssertEqualString(SedgeMenu.GetText("iLogs:Main"), "4")
EndFunction

Function TestEachControlStoresItsType()
  SedgeMenu.Click("Burning")
  SedgeMenu.SetSlider("fHeat:Main", 0.25)
  SedgeMenu.SetSlider("iLogs:Main", 8)
  SedgeMenu.SetColor("rGlow:Main", 0x102030)
  SedgeMenu.Choose("iWood:Main", "Red oak")
  SedgeMenu.Choose("sFood:Main", "Bread")
  SedgeMenu.SetText("sName:Main", "Pit")
  SedgeMenu.SetKey("iKey:Main", 34)
  AssertEqualString(SedgeMenu.GetText("fHeat:Main") + SedgeMenu.GetText("iWood:Main") + SedgeMenu.GetText("iKey:Main"), "0.25 warmOakG")
  AssertEqualString(SedgeMenu.GetHelp("fHeat:Main"), "It is 0.25")
  SaveAndReload()
  Assert(!CampQuest.GetModSettingBool("bLit:Main"))
  AssertEqualFloat(CampQuest.GetModSettingFloat("fHeat:Main"), 0.25)
  AssertEqualInt(CampQuest.GetModSettingInt("iLogs:Main"), 8)
  AssertEqualInt(CampQuest.GetModSettingInt("rGlow:Main"), 0x102030)
  AssertEqualInt(CampQuest.GetModSettingInt("iWood:Main"), 1)
  AssertEqualInt(CampQuest.GetModSettingInt("iKey:Main"), 34)
  AssertEqualString(CampQuest.GetModSettingString("sFood:Main") + CampQuest.GetModSettingString("sName:Main"), "BreadPit")
EndFunction

Function TestEventsComeInOrderAndAResetRunsNoAction()
  SedgeMenu.SetSlider("iLogs:Main", 8)
  SedgeMenu.Reset("iLogs:Main")
  AssertEqualFloat(SedgeMenu.GetValue("iLogs:Main"), 3.0, message = "the INI's default beats defaultValue")
  SedgeMenu.Close()
  AssertEqualString(CampQuest.Events, "init version1 register page() open page(Settings) iLogs:Main stoke8 iLogs:Main close ")
EndFunction

Function TestALoadReachesTheMenuThroughItsAlias()
  SaveAndReload()
  AssertEqualInt(CallCount("Debug.Trace"), 2)
  AssertEqualString(CampQuest.Events, "init version1 register page() open page(Settings) close ")
EndFunction

Function TestAScriptCanReplaceTheOptions()
  String[] foods = new String[1]
  foods[0] = "Fish"
  CampQuest.SetMenuOptions("sFood:Main", foods)
  SedgeMenu.ChooseIndex("sFood:Main", 0)
  AssertEqualString(SedgeMenu.GetText("sFood:Main"), "Fish")
EndFunction

Function TestAKeyInUseIsAskedAbout()
  SedgeMenu.SetKey("iKey:Main", 18)
  AssertContains(SedgeMenu.GetMessage(), "Activate")
  SedgeMenu.Answer(False)
  AssertEqualFloat(SedgeMenu.GetValue("iKey:Main"), -1.0)
  SedgeMenu.SetKey("douse", 34)
  SedgeMenu.SetKey("iKey:Main", 34)
  AssertContains(SedgeMenu.GetMessage(), "Put it out, in Camping")
  SedgeMenu.Answer()
  AssertEqualFloat(SedgeMenu.GetValue("iKey:Main"), 34.0)
EndFunction

Function TestAKeybindOutlastsALoad()
  SedgeMenu.SetKey("douse", 34)
  SaveAndReload()
  SedgeMenu.PressKey(34, afSeconds = 2.0)
  AssertLogged("douse down")
  AssertLogged("douse up after 2")
EndFunction

Function TestTheLanguageCanChange()
  SedgeMenu.SetLanguage("french")
  Assert(SedgeMenu.IsShown("Allumé") && SedgeMenu.IsShown("$Lit") && !SedgeMenu.IsShown("Burning"))
EndFunction

Function TestDialogsStartAtTheSetting()
  AssertEqualString(SedgeMenu.GetDialogStart("rGlow:Main"), 0xFF8000)
  AssertEqualString(SedgeMenu.GetDialogStart("sName:Main"), "Hearth")
EndFunction

Function TestLoadConfigTakesTheNameAndPagesFromTheFile()
  String name = CampQuest.ModName
  CampQuest.ModName = "Lost"
  CampQuest.LoadConfig()
  AssertEqualString(CampQuest.ModName, name)
EndFunction

Function TestTheMenuWritesThePlayersFile()
  SedgeMenu.SetText("sName:Main", "Pit")
  String text = SedgePlayer.ReadDataFile("MCM/Settings/Camp.ini")
  AssertContains(text, "sName=Pit")
  AssertContains(text, "iOnlyMine=7")
EndFunction

Function TestOfTwoEqualKeysTheLaterIsReadAndWritten()
  SedgePlayer.WriteDataFile("MCM/Settings/Camp.ini", "[Main]\niLogs=4\nILOGS=5\n")
  SaveAndReload()
  AssertEqualInt(MCM.GetModSettingInt("Camp", "iLogs:Main"), 5)
  MCM.SetModSettingInt("Camp", "iLogs:Main", 6)
  AssertEqualString(SedgePlayer.ReadDataFile("MCM/Settings/Camp.ini"), "[Main]\niLogs=4\nILOGS=6\n")
EndFunction
