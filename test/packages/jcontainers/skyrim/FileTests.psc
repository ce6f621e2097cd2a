Scriptname FileTests extends SedgeTest

String presets = "Data/SKSE/Plugins/Camp/Presets"

Function TestReadingTheModsFiles()
  Int cold = JValue.readFromFile("data\\skse\\plugins\\camp\\presets\\cold.json")
  AssertEqualForm(JValue.solveForm(cold, ".tags[0]"), FindForm("Warm"))
  AssertEqualInt(JValue.readFromFile(presets + "/Warm.json"), 0)
  AssertEqualString(JMap.allKeysPArray(JValue.readFromDirectory(presets)), "[\"Cold.json\"]")
  AssertLogged("cannot read " + presets + "/Notes.txt(1)")
  AssertEqualString(JContainers.contentsOfDirectoryAtPath(presets, ".txt"), "[\"" + presets + "/Notes.txt\"]")
  AssertEqualString(JContainers.contentsOfDirectoryAtPath("Data/SKSE/Plugins/Camp/"), "[\"" + presets + "\"]")
  Assert(JContainers.fileExistsAtPath(presets))
  JContainers.removeFileAtPath(presets)
  Assert(!JContainers.fileExistsAtPath(presets + "/Cold.json"))
EndFunction

Function TestWritingInDataAndInThePlayersFolder()
  JDB.solveFltSetter(".camp.warmth", 2, True)
  String path = JContainers.userDirectory() + "Camp/all.json"
  AssertContains(path, "/JCUser/")
  JDB.writeToFile(path)
  JValue.writeToFile(JDB.solveObj(".camp"), "Data/camp.json")
  SaveAndReload()
  AssertEqualInt(JValue.solvedValueType(JValue.readFromFile(path), ".camp.warmth"), 3)
  AssertEqualString(MiscUtil.ReadFromFile("Data/Camp.json"), "{\n  \"warmth\": 2.0\n}")
EndFunction

Function TestFormsIntKeysAndSharedObjectsInJson()
  Int forms = JFormMap.object()
  Int ints = JIntMap.object()
  JIntMap.setFlt(ints, -1, 0.1)
  JFormMap.setObj(forms, FindForm("Warm"), ints)
  JFormMap.setObj(forms, FindForm("Dry"), ints)
  String text = JValue.toJsonString(forms)
  AssertContains(text, "{\n  \"__metaInfo\": {\n    \"typeName\": \"JFormMap\"\n  },\n")
  AssertContains(text, "\"-1\": 0.10000000149011612\n")
  AssertContains(text, "\"__formData|Camp.esp|0x801\": \"__reference|[__formData|Camp.esp|0x800]\"")
  AssertEqualString(JValue.toJsonString(JValue.objectFromPrototype(text)), text)
  Assert(JValue.isFormMap(JValue.objectFromPrototype("{\"__formData\": null}")))
EndFunction

Function TestJsonIsStrict()
  AssertEqualInt(JValue.objectFromPrototype("[1,]"), 0)
  AssertEqualInt(JValue.objectFromPrototype("[1] // one"), 0)
  AssertEqualInt(JValue.objectFromPrototype("1"), 0)
  AssertLogged("cannot read the prototype(1): this comma has nothing after it")
EndFunction

Function TestVersion()
  Assert(JContainers.isInstalled() && JContainers.__isInstalled())
  AssertEqualString(JContainers.APIVersion() + "." + JContainers.featureVersion(), "4.2")
EndFunction

Function TestFormsAsText()
  Form warm = FindForm("Warm")
  AssertEqualString(JString.encodeFormToString(warm), "__formData|Camp.esp|0x800")
  AssertEqualString(JString.encodeFormIdToString(0xFF000801), "__formData||0xff000801")
  AssertEqualInt(JString.decodeFormStringToFormId("__formData|camp.esp|0x7F000800"), warm.GetFormID())
  AssertEqualForm(JString.decodeFormStringToForm("__formData|Absent.esp|0x800"), None)
  Actor made = NewActor()
  AssertEqualForm(JString.decodeFormStringToForm(JString.encodeFormToString(made)), made)
EndFunction

Function TestWrapAndUuid()
  Int lines = JString.wrap("aaa bbb ccc ddd eee fff", 20)
  AssertEqualString(JArray.asStringArray(lines), "[\"aaa bbb ccc \", \" ddd \", \"eee  fff \"]")
  AssertEqualInt(JString.wrap("a", 0), 0)
  String uuid = JString.generateUUID()
  Assert(StringUtil.GetLength(uuid) == 36 && uuid != JString.generateUUID())
EndFunction
