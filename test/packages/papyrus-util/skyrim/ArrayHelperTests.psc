Scriptname ArrayHelperTests extends SedgeTest

Function TestPapyrusUtilsHelpers()
  Int[] a = PapyrusUtil.PushInt(PapyrusUtil.PushInt(PapyrusUtil.IntArray(2, 3), 1), 20)
  Int[] b = PapyrusUtil.PushInt(PapyrusUtil.IntArray(1, 1), 4)
  AssertEqualString(PapyrusUtil.RemoveInt(a, 3), "[1, 20]")
  AssertEqualString(PapyrusUtil.MergeIntArray(a, b, True), "[3, 1, 20, 4]")
  AssertEqualString(PapyrusUtil.GetDiffInt(a, b, True), "[3, 20, 4]")
  AssertEqualString(PapyrusUtil.GetMatchingInt(a, b), "[1]")
  AssertEqualString(PapyrusUtil.SliceIntArray(a, 1, 2), "[3, 1]")
  AssertEqualInt(PapyrusUtil.AddIntValues(a), 27)
  PapyrusUtil.SortIntArray(a, True)
  AssertEqualString(a, "[20, 3, 3, 1]")
  AssertEqualInt(PapyrusUtil.WrapInt(5, 4) + PapyrusUtil.ClampInt(9, 0, 4) + PapyrusUtil.SignInt(True, 10), -6)
EndFunction

Function TestPapyrusUtilComparesAsPapyrusDoes()
  String[] words = PapyrusUtil.StringSplit("Elk and  elk AND  and fox", "and")
  AssertEqualString(PapyrusUtil.StringJoin(words, "|"), "Elk|elk||fox")
  AssertEqualInt(PapyrusUtil.CountString(words, "ELK"), 2)
  AssertEqualString(PapyrusUtil.StringJoin(PapyrusUtil.RemoveDupeString(PapyrusUtil.ClearEmpty(words))), "Elk,fox")
  Actor[] actors = PapyrusUtil.PushActor(PapyrusUtil.ActorArray(2), Game.GetPlayer())
  AssertEqualInt(PapyrusUtil.CountActor(actors, Game.GetPlayer()), 1)
EndFunction

Function TestWrappingClampingAndSigns()
  AssertEqualString(PapyrusUtil.WrapInt(9, 5, 1) + " " + PapyrusUtil.WrapInt(0, 5, 1), "1 5")
  AssertEqualString(PapyrusUtil.WrapInt(5, 5, 1) + " " + PapyrusUtil.WrapInt(1, 5, 1), "5 1")
  AssertEqualFloat(PapyrusUtil.WrapFloat(5.5, 5, 1), 1)
  AssertEqualFloat(PapyrusUtil.ClampFloat(5.5, 1, 5), 5)
  AssertEqualFloat(PapyrusUtil.SignFloat(True, 1.5), -1.5)
  AssertEqualFloat(PapyrusUtil.AddFloatValues(PapyrusUtil.FloatArray(3, 0.5)), 1.5)
  AssertEqualString(PapyrusUtil.GetVersion() + " " + PapyrusUtil.GetScriptVersion(), "45 45")
EndFunction

Function TestSortingAndCounting()
  Float[] weights = PapyrusUtil.PushFloat(PapyrusUtil.FloatArray(1, 1), 2)
  PapyrusUtil.SortFloatArray(weights, True)
  AssertEqualFloat(weights[0], 2)
  String[] words = PapyrusUtil.StringSplit("ash,Oak")
  PapyrusUtil.SortStringArray(words)
  AssertEqualString(words[0], "Oak", "capitals come first")
  Form[] forms = PapyrusUtil.PushForm(new Form[2], self)
  AssertEqualString(PapyrusUtil.CountNone(forms) + " " + PapyrusUtil.ClearNone(forms).Length, "2 1")
  Bool[] flags = PapyrusUtil.PushBool(new Bool[2], True)
  AssertEqualString(PapyrusUtil.CountTrue(flags) + " " + PapyrusUtil.CountFalse(flags), "1 2")
EndFunction
