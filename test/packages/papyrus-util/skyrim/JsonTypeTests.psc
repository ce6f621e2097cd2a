Scriptname JsonTypeTests extends SedgeTest
{Each of JsonUtil's functions that come in four types.}

Function TestIntValues()
  Int a = 3
  Int b = 8
  JsonUtil.SetIntValue("f", "k", a)
  Assert(JsonUtil.HasIntValue("f", "k"))
  AssertEqualInt(JsonUtil.GetIntValue("f", "k", b), a)
  AssertEqualInt(JsonUtil.AdjustIntValue("f", "k", b), 11)
  Assert(JsonUtil.UnsetIntValue("f", "k"))
  AssertEqualInt(JsonUtil.GetIntValue("f", "k", b), b)
EndFunction

Function TestIntLists()
  Int a = 3
  Int b = 8
  AssertEqualInt(JsonUtil.IntListResize("f", "k", 2, a), 2)
  AssertEqualInt(JsonUtil.IntListRandom("f", "k"), a)
  AssertEqualInt(JsonUtil.IntListAdd("f", "k", b), 2)
  Assert(JsonUtil.IntListInsertAt("f", "k", 0, b))
  JsonUtil.IntListSet("f", "k", 1, b)
  AssertEqualInt(JsonUtil.IntListCountValue("f", "k", b), 3)
  AssertEqualInt(JsonUtil.IntListFind("f", "k", a), 2)
  Assert(JsonUtil.IntListRemoveAt("f", "k", 0))
  AssertEqualInt(JsonUtil.IntListRemove("f", "k", b, False), 1)
  Int[] slice = new Int[1]
  JsonUtil.IntListSlice("f", "k", slice, 1)
  AssertEqualInt(slice[0], b)
  AssertEqualInt(JsonUtil.IntListToArray("f", "k")[0], a)
  Assert(JsonUtil.IntListCopy("f", "k", slice))
  Assert(JsonUtil.IntListHas("f", "k", b) && !JsonUtil.IntListHas("f", "k", a))
  AssertEqualInt(JsonUtil.IntListGet("f", "k", 0), b)
  AssertEqualInt(JsonUtil.IntListAdjust("f", "k", 0, a), a + b)
  AssertEqualInt(JsonUtil.IntListCount("f", "k"), 1)
  AssertEqualInt(JsonUtil.IntListClear("f", "k"), 1)
EndFunction

Function TestIntPaths()
  Int a = 3
  Int b = 8
  JsonUtil.SetIntValue("f", "k", a)
  JsonUtil.IntListAdd("f", "k", a)
  AssertEqualInt(JsonUtil.CountIntValuePrefix("f", "K"), 1)
  AssertEqualInt(JsonUtil.CountIntListPrefix("f", "K"), 1)
  JsonUtil.SetPathIntValue("f", ".camp.logs[0]", b)
  JsonUtil.SetPathIntArray("f", ".camp.logs", JsonUtil.IntListToArray("f", "k"), True)
  AssertEqualInt(JsonUtil.GetPathIntValue("f", ".camp.logs[1]"), a)
  AssertEqualInt(JsonUtil.PathIntElements("f", ".camp.logs")[0], b)
  AssertEqualInt(JsonUtil.FindPathIntElement("f", ".camp.logs", a), 1)
EndFunction

Function TestFloatValues()
  Float a = 1.5
  Float b = 2.5
  JsonUtil.SetFloatValue("f", "k", a)
  Assert(JsonUtil.HasFloatValue("f", "k"))
  AssertEqualFloat(JsonUtil.GetFloatValue("f", "k", b), a)
  AssertEqualFloat(JsonUtil.AdjustFloatValue("f", "k", b), 4)
  Assert(JsonUtil.UnsetFloatValue("f", "k"))
  AssertEqualFloat(JsonUtil.GetFloatValue("f", "k", b), b)
EndFunction

Function TestFloatLists()
  Float a = 1.5
  Float b = 2.5
  AssertEqualInt(JsonUtil.FloatListResize("f", "k", 2, a), 2)
  AssertEqualFloat(JsonUtil.FloatListRandom("f", "k"), a)
  AssertEqualInt(JsonUtil.FloatListAdd("f", "k", b), 2)
  Assert(JsonUtil.FloatListInsertAt("f", "k", 0, b))
  JsonUtil.FloatListSet("f", "k", 1, b)
  AssertEqualInt(JsonUtil.FloatListCountValue("f", "k", b), 3)
  AssertEqualInt(JsonUtil.FloatListFind("f", "k", a), 2)
  Assert(JsonUtil.FloatListRemoveAt("f", "k", 0))
  AssertEqualInt(JsonUtil.FloatListRemove("f", "k", b, False), 1)
  Float[] slice = new Float[1]
  JsonUtil.FloatListSlice("f", "k", slice, 1)
  AssertEqualFloat(slice[0], b)
  AssertEqualFloat(JsonUtil.FloatListToArray("f", "k")[0], a)
  Assert(JsonUtil.FloatListCopy("f", "k", slice))
  Assert(JsonUtil.FloatListHas("f", "k", b) && !JsonUtil.FloatListHas("f", "k", a))
  AssertEqualFloat(JsonUtil.FloatListGet("f", "k", 0), b)
  AssertEqualFloat(JsonUtil.FloatListAdjust("f", "k", 0, a), a + b)
  AssertEqualInt(JsonUtil.FloatListCount("f", "k"), 1)
  AssertEqualInt(JsonUtil.FloatListClear("f", "k"), 1)
EndFunction

Function TestFloatPaths()
  Float a = 1.5
  Float b = 2.5
  JsonUtil.SetFloatValue("f", "k", a)
  JsonUtil.FloatListAdd("f", "k", a)
  AssertEqualInt(JsonUtil.CountFloatValuePrefix("f", "K"), 1)
  AssertEqualInt(JsonUtil.CountFloatListPrefix("f", "K"), 1)
  JsonUtil.SetPathFloatValue("f", ".camp.logs[0]", b)
  JsonUtil.SetPathFloatArray("f", ".camp.logs", JsonUtil.FloatListToArray("f", "k"), True)
  AssertEqualFloat(JsonUtil.GetPathFloatValue("f", ".camp.logs[1]"), a)
  AssertEqualFloat(JsonUtil.PathFloatElements("f", ".camp.logs")[0], b)
  AssertEqualInt(JsonUtil.FindPathFloatElement("f", ".camp.logs", a), 1)
EndFunction

Function TestStringValues()
  String a = "ash"
  String b = "elm"
  JsonUtil.SetStringValue("f", "k", a)
  Assert(JsonUtil.HasStringValue("f", "k"))
  AssertEqualString(JsonUtil.GetStringValue("f", "k", b), a)
  Assert(JsonUtil.UnsetStringValue("f", "k"))
  AssertEqualString(JsonUtil.GetStringValue("f", "k", b), b)
EndFunction

Function TestStringLists()
  String a = "ash"
  String b = "elm"
  AssertEqualInt(JsonUtil.StringListResize("f", "k", 2, a), 2)
  AssertEqualString(JsonUtil.StringListRandom("f", "k"), a)
  AssertEqualInt(JsonUtil.StringListAdd("f", "k", b), 2)
  Assert(JsonUtil.StringListInsertAt("f", "k", 0, b))
  JsonUtil.StringListSet("f", "k", 1, b)
  AssertEqualInt(JsonUtil.StringListCountValue("f", "k", b), 3)
  AssertEqualInt(JsonUtil.StringListFind("f", "k", a), 2)
  Assert(JsonUtil.StringListRemoveAt("f", "k", 0))
  AssertEqualInt(JsonUtil.StringListRemove("f", "k", b, False), 1)
  String[] slice = new String[1]
  JsonUtil.StringListSlice("f", "k", slice, 1)
  AssertEqualString(slice[0], b)
  AssertEqualString(JsonUtil.StringListToArray("f", "k")[0], a)
  Assert(JsonUtil.StringListCopy("f", "k", slice))
  Assert(JsonUtil.StringListHas("f", "k", b) && !JsonUtil.StringListHas("f", "k", a))
  AssertEqualString(JsonUtil.StringListGet("f", "k", 0), b)
  AssertEqualInt(JsonUtil.StringListCount("f", "k"), 1)
  AssertEqualInt(JsonUtil.StringListClear("f", "k"), 1)
EndFunction

Function TestStringPaths()
  String a = "ash"
  String b = "elm"
  JsonUtil.SetStringValue("f", "k", a)
  JsonUtil.StringListAdd("f", "k", a)
  AssertEqualInt(JsonUtil.CountStringValuePrefix("f", "K"), 1)
  AssertEqualInt(JsonUtil.CountStringListPrefix("f", "K"), 1)
  JsonUtil.SetPathStringValue("f", ".camp.logs[0]", b)
  JsonUtil.SetPathStringArray("f", ".camp.logs", JsonUtil.StringListToArray("f", "k"), True)
  AssertEqualString(JsonUtil.GetPathStringValue("f", ".camp.logs[1]"), a)
  AssertEqualString(JsonUtil.PathStringElements("f", ".camp.logs")[0], b)
  AssertEqualInt(JsonUtil.FindPathStringElement("f", ".camp.logs", a), 1)
EndFunction

Function TestFormValues()
  Form a = NewActor()
  Form b = NewActor()
  JsonUtil.SetFormValue("f", "k", a)
  Assert(JsonUtil.HasFormValue("f", "k"))
  AssertEqualForm(JsonUtil.GetFormValue("f", "k", b), a)
  Assert(JsonUtil.UnsetFormValue("f", "k"))
  AssertEqualForm(JsonUtil.GetFormValue("f", "k", b), b)
EndFunction

Function TestFormLists()
  Form a = NewActor()
  Form b = NewActor()
  AssertEqualInt(JsonUtil.FormListResize("f", "k", 2, a), 2)
  AssertEqualForm(JsonUtil.FormListRandom("f", "k"), a)
  AssertEqualInt(JsonUtil.FormListAdd("f", "k", b), 2)
  Assert(JsonUtil.FormListInsertAt("f", "k", 0, b))
  JsonUtil.FormListSet("f", "k", 1, b)
  AssertEqualInt(JsonUtil.FormListCountValue("f", "k", b), 3)
  AssertEqualInt(JsonUtil.FormListFind("f", "k", a), 2)
  Assert(JsonUtil.FormListRemoveAt("f", "k", 0))
  AssertEqualInt(JsonUtil.FormListRemove("f", "k", b, False), 1)
  Form[] slice = new Form[1]
  JsonUtil.FormListSlice("f", "k", slice, 1)
  AssertEqualForm(slice[0], b)
  AssertEqualForm(JsonUtil.FormListToArray("f", "k")[0], a)
  Assert(JsonUtil.FormListCopy("f", "k", slice))
  Assert(JsonUtil.FormListHas("f", "k", b) && !JsonUtil.FormListHas("f", "k", a))
  AssertEqualForm(JsonUtil.FormListGet("f", "k", 0), b)
  AssertEqualInt(JsonUtil.FormListCount("f", "k"), 1)
  AssertEqualInt(JsonUtil.FormListClear("f", "k"), 1)
EndFunction

Function TestFormPaths()
  Form a = NewActor()
  Form b = NewActor()
  JsonUtil.SetFormValue("f", "k", a)
  JsonUtil.FormListAdd("f", "k", a)
  AssertEqualInt(JsonUtil.CountFormValuePrefix("f", "K"), 1)
  AssertEqualInt(JsonUtil.CountFormListPrefix("f", "K"), 1)
  JsonUtil.SetPathFormValue("f", ".camp.logs[0]", b)
  JsonUtil.SetPathFormArray("f", ".camp.logs", JsonUtil.FormListToArray("f", "k"), True)
  AssertEqualForm(JsonUtil.GetPathFormValue("f", ".camp.logs[1]"), a)
  AssertEqualForm(JsonUtil.PathFormElements("f", ".camp.logs")[0], b)
  AssertEqualInt(JsonUtil.FindPathFormElement("f", ".camp.logs", a), 1)
EndFunction
