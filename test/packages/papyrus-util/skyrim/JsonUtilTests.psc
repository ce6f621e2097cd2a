Scriptname JsonUtilTests extends SedgeTest

String folder = "SKSE/Plugins/StorageUtilData/"

Function TestSavingTheGameWritesTheFile()
  JsonUtil.SetIntValue("../Camp/Profile", "Wood", 3)
  JsonUtil.FormListAdd("../camp/profile.json", "Guests", Game.GetPlayer())
  Assert(JsonUtil.IsPendingSave("../Camp/Profile") && !JsonUtil.JsonExists("../Camp/Profile"))
  SaveAndReload()
  String text = SedgePlayer.ReadDataFile("skse\\plugins\\camp\\profile.json")
  AssertContains(text, "\"wood\" : 3")
  AssertContains(text, "\"0x14|Skyrim.esm\"")
  AssertEqualForm(JsonUtil.FormListGet("../Camp/Profile", "guests", 0), Game.GetPlayer())
  AssertEqualString(JsonUtil.JsonInFolder("../Camp"), "[\"Profile.json\"]")
EndFunction

Function TestUnloadCanDiscardChanges()
  JsonUtil.SetStringValue("a", "name", "Ria")
  Assert(JsonUtil.Save("a"))
  JsonUtil.SetStringValue("a", "name", "Njada")
  JsonUtil.Unload("a", False)
  AssertEqualString(JsonUtil.GetStringValue("a", "name"), "Ria")
EndFunction

Function TestAFormMadeInPlay()
  Form cloak = NewForm("Armor")
  JsonUtil.SetFormValue("a", "worn", cloak)
  SaveAndReload()
  AssertEqualForm(JsonUtil.GetFormValue("a", "worn"), cloak)
EndFunction

Function TestReadingPaths()
  SedgePlayer.WriteDataFile(folder + "shop.json", "// stock\n{\"Smith\": {\"prices\": [3, 2.5, \"x\", true], \"owner\": \"20|Skyrim.esm\"}}")
  AssertEqualFloat(JsonUtil.GetPathFloatValue("shop", ".Smith.prices[1]"), 2.5)
  AssertEqualInt(JsonUtil.GetPathIntValue("shop", "smith.prices[0]", -1), -1, "keys in paths keep their case")
  AssertEqualString(JsonUtil.PathIntElements("shop", ".Smith.prices", -1), "[3, 2, -1, 1]")
  AssertEqualString(JsonUtil.PathMembers("shop", ".Smith"), "[\"owner\", \"prices\"]")
  AssertEqualForm(JsonUtil.GetPathFormValue("shop", ".Smith.owner"), Game.GetPlayer())
  AssertEqualInt(JsonUtil.FindPathStringElement("shop", ".Smith.prices", "X"), 2)
  AssertEqualInt(JsonUtil.PathCount("shop", ".Smith.owner"), -1)
  Assert(JsonUtil.GetPathBoolValue("shop", ".Smith.prices[3]") && JsonUtil.IsPathForm("shop", ".Smith.owner"))
EndFunction

Function TestWritingPaths()
  JsonUtil.SetPathIntValue("a", ".__proto__.list[2]", 7)
  JsonUtil.SetPathIntArray("a", ".__proto__.list", Utility.CreateIntArray(1, 8), True)
  JsonUtil.Save("a")
  JsonUtil.ClearPathIndex("a", ".__proto__.list", 0)
  Assert(JsonUtil.SetRawPathValue("a", ".raw", "{\"kept\": 1, \"gone\": 2}"))
  JsonUtil.ClearPath("a", ".raw.gone")
  SaveAndReload()
  AssertEqualString(JsonUtil.PathIntElements("a", ".__proto__.list", -1), "[-1, 7, 8]")
  AssertEqualString(JsonUtil.PathMembers("a", ".raw"), "[\"kept\"]")
EndFunction

Function TestAPathThatDoesNotFitIsAnError()
  JsonUtil.SetPathIntValue("a", ".n", 1)
  ExpectError("does not fit")
  JsonUtil.SetPathIntValue("a", ".n.deeper", 2)
  ExpectError("the size must be")
  JsonUtil.SetPathIntValue("a", ".list[2000000000]", 2)
  AssertEqualString(JsonUtil.PathMembers("a", "."), "[\"n\"]")
EndFunction

Function TestAFaultyFileIsEmptyAndSaysWhy()
  SedgePlayer.WriteDataFile(folder + "bad.json", "{\n\"int\": {\"a\" 1}}")
  AssertEqualInt(JsonUtil.GetIntValue("bad", "a", -1), -1)
  Assert(!JsonUtil.IsGood("bad"))
  AssertContains(JsonUtil.GetErrors("bad"), "bad.json(2): a colon is missing")
  AssertLogged("JsonUtil cannot read")
EndFunction

Function TestNoFileOutsideDataIsReached()
  ExpectError("leads outside")
  JsonUtil.SetIntValue("../../../../escape", "a", 1)
  Assert(!JsonUtil.Save("C:/escape"))
  Assert(!MiscUtil.WriteToFile("escape.txt", "x"))
  Assert(!MiscUtil.FileExists("d3d11.dll"))
EndFunction

Function TestMiscUtilsFiles()
  MiscUtil.WriteToFile("Data/Logs/camp.txt", "one ")
  MiscUtil.WriteToFile("data\\logs\\CAMP.txt", "two")
  AssertEqualString(MiscUtil.ReadFromFile("Data/Logs/camp.txt"), "one two")
  AssertEqualInt(MiscUtil.FilesInFolder("Data/Logs", ".txt").Length, 1)
  AssertEqualInt(MiscUtil.FilesInFolder("Data/Logs", "json").Length, 0)
EndFunction

Function TestKindsOfValueAtAPath()
  JsonUtil.SetRawPathValue("f", ".a", "[\"x\", 1.5, true, {}]")
  Assert(JsonUtil.IsPathArray("f", ".a") && JsonUtil.IsPathString("f", ".a[0]") && JsonUtil.IsPathNumber("f", ".a[1]"))
  Assert(JsonUtil.IsPathBool("f", ".a[2]") && JsonUtil.IsPathObject("f", ".a[3]") && !JsonUtil.IsPathObject("f", ".a"))
  Assert(JsonUtil.CanResolvePath("f", ".a[3]") && !JsonUtil.CanResolvePath("f", ".a[4]"))
EndFunction

Function TestLoadingDropsWhatWasNotSaved()
  JsonUtil.SetIntValue("f", "logs", 1)
  Assert(!JsonUtil.JsonExists("f") && JsonUtil.Save("f") && JsonUtil.JsonExists("f"))
  JsonUtil.ClearAll("f")
  AssertEqualInt(JsonUtil.CountAllPrefix("f", "log"), 0)
  Assert(JsonUtil.Load("f") && JsonUtil.IsGood("f"))
  AssertEqualInt(JsonUtil.CountAllPrefix("f", "log"), 1)
EndFunction

Function TestPapyrusUtilsOwnFaultsAreKept()
  AssertEqualFloat(JsonUtil.AdjustFloatValue("f", "warmth", 1.5), 1.5)
  AssertEqualFloat(JsonUtil.AdjustFloatValue("f", "warmth", 0.25), 1)
  AssertEqualInt(JsonUtil.IntListSet("f", "none", 3, 7) + JsonUtil.IntListAdjust("f", "none", 3, 2), 9)
  AssertEqualInt(JsonUtil.GetIntValue("f", "", 5), 0)
  JsonUtil.ClearPath("f", ".float")
  Assert(JsonUtil.HasFloatValue("f", "warmth"), "the file has never been saved")
  AssertEqualString(MiscUtil.ReadFromFile("Data/Missing.txt"), "0")
EndFunction

Function TestFoldersAndRaces()
  SedgePlayer.WriteDataFile("Camp/Tents/hide.txt", "")
  Assert(MiscUtil.FileExists("Data/Camp") && MiscUtil.FileExists("Data/Camp/Tents/hide.txt"))
  AssertEqualString(MiscUtil.FoldersInFolder("Data/Camp"), "[\"Tents\"]")
  AssertEqualString(MiscUtil.GetRaceEditorID(NewForm("Race", "NordRace") as Race), "NordRace")
EndFunction
