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
