Scriptname ArrayTests extends SedgeTest

Function TestArraysPassTheLimitOfNew()
  Form[] crowd = Utility.CreateFormArray(300, Game.GetPlayer())
  AssertEqualForm(crowd[299], Game.GetPlayer())
  AssertEqualInt(Utility.CreateIntArray(0).Length, 0)
EndFunction

Function TestResizeMakesACopy()
  Int[] short = Utility.CreateIntArray(2, 7)
  Int[] long = Utility.ResizeIntArray(short, 3, 1)
  long[0] = 5
  AssertEqualString(short + " " + long, "[7, 7] [5, 7, 1]")
  Float[] unmade
  AssertEqualString(Utility.ResizeFloatArray(unmade, 1, 0.5), "[0.500000]")
EndFunction

Function TestAnAbsurdSizeIsAnError()
  ExpectError("the size must be from 0 to 1000000")
  AssertEqualInt(Utility.CreateIntArray(-1).Length + Utility.CreateIntArray(1000001).Length, 0)
EndFunction

Function TestEachType()
  Alias helper = NewAlias(self)
  AssertEqualString(Utility.ResizeBoolArray(Utility.CreateBoolArray(1, True), 2), "[True, False]")
  AssertEqualString(Utility.ResizeStringArray(Utility.CreateStringArray(2, "a"), 1), "[\"a\"]")
  AssertEqualString(Utility.CreateFloatArray(1, 2), "[2.000000]")
  Alias[] aliases = Utility.ResizeAliasArray(Utility.CreateAliasArray(1, helper), 2)
  Assert(aliases.Length == 2 && aliases[0] == helper && !aliases[1])
EndFunction

Function TestAnEmptyArrayIsNone()
  ExpectError("Cannot access an element of a None array")
  String piece = StringUtil.Split("", ",")[0]
  Int[] unset
  Assert(Utility.CreateIntArray(0) == unset)
EndFunction
