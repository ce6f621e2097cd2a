Scriptname ArrayTypeTests extends SedgeTest
{Each of PapyrusUtil's array functions that come in eight types.}

Function TestIntArrays()
  Int a = 3
  Int b = 8
  Int[] aab = PapyrusUtil.PushInt(PapyrusUtil.IntArray(2, a), b)
  Assert(aab[1] == a && aab[2] == b)
  AssertEqualInt(PapyrusUtil.CountInt(aab, a), 2)
  Int[] justB = PapyrusUtil.RemoveInt(aab, a)
  Assert(justB.Length == 1 && justB[0] == b)
  AssertEqualString(PapyrusUtil.SliceIntArray(aab, 2), justB)
  AssertEqualString(PapyrusUtil.MergeIntArray(PapyrusUtil.ResizeIntArray(aab, 2), justB), aab)
  AssertEqualString(PapyrusUtil.RemoveDupeInt(aab), PapyrusUtil.SliceIntArray(aab, 1))
  AssertEqualString(PapyrusUtil.GetDiffInt(aab, justB), PapyrusUtil.IntArray(1, a))
  AssertEqualString(PapyrusUtil.GetMatchingInt(aab, justB), justB)
EndFunction

Function TestFloatArrays()
  Float a = 1.5
  Float b = 2.5
  Float[] aab = PapyrusUtil.PushFloat(PapyrusUtil.FloatArray(2, a), b)
  Assert(aab[1] == a && aab[2] == b)
  AssertEqualInt(PapyrusUtil.CountFloat(aab, a), 2)
  Float[] justB = PapyrusUtil.RemoveFloat(aab, a)
  Assert(justB.Length == 1 && justB[0] == b)
  AssertEqualString(PapyrusUtil.SliceFloatArray(aab, 2), justB)
  AssertEqualString(PapyrusUtil.MergeFloatArray(PapyrusUtil.ResizeFloatArray(aab, 2), justB), aab)
  AssertEqualString(PapyrusUtil.RemoveDupeFloat(aab), PapyrusUtil.SliceFloatArray(aab, 1))
  AssertEqualString(PapyrusUtil.GetDiffFloat(aab, justB), PapyrusUtil.FloatArray(1, a))
  AssertEqualString(PapyrusUtil.GetMatchingFloat(aab, justB), justB)
EndFunction

Function TestStringArrays()
  String a = "ash"
  String b = "elm"
  String[] aab = PapyrusUtil.PushString(PapyrusUtil.StringArray(2, a), b)
  Assert(aab[1] == a && aab[2] == b)
  AssertEqualInt(PapyrusUtil.CountString(aab, a), 2)
  String[] justB = PapyrusUtil.RemoveString(aab, a)
  Assert(justB.Length == 1 && justB[0] == b)
  AssertEqualString(PapyrusUtil.SliceStringArray(aab, 2), justB)
  AssertEqualString(PapyrusUtil.MergeStringArray(PapyrusUtil.ResizeStringArray(aab, 2), justB), aab)
  AssertEqualString(PapyrusUtil.RemoveDupeString(aab), PapyrusUtil.SliceStringArray(aab, 1))
  AssertEqualString(PapyrusUtil.GetDiffString(aab, justB), PapyrusUtil.StringArray(1, a))
  AssertEqualString(PapyrusUtil.GetMatchingString(aab, justB), justB)
EndFunction

Function TestFormArrays()
  Form a = NewActor()
  Form b = NewActor()
  Form[] aab = PapyrusUtil.PushForm(PapyrusUtil.FormArray(2, a), b)
  Assert(aab[1] == a && aab[2] == b)
  AssertEqualInt(PapyrusUtil.CountForm(aab, a), 2)
  Form[] justB = PapyrusUtil.RemoveForm(aab, a)
  Assert(justB.Length == 1 && justB[0] == b)
  AssertEqualString(PapyrusUtil.SliceFormArray(aab, 2), justB)
  AssertEqualString(PapyrusUtil.MergeFormArray(PapyrusUtil.ResizeFormArray(aab, 2), justB), aab)
  AssertEqualString(PapyrusUtil.RemoveDupeForm(aab), PapyrusUtil.SliceFormArray(aab, 1))
  AssertEqualString(PapyrusUtil.GetDiffForm(aab, justB), PapyrusUtil.FormArray(1, a))
  AssertEqualString(PapyrusUtil.GetMatchingForm(aab, justB), justB)
EndFunction

Function TestBoolArrays()
  Bool a = True
  Bool b = False
  Bool[] aab = PapyrusUtil.PushBool(PapyrusUtil.BoolArray(2, a), b)
  Assert(aab[1] == a && aab[2] == b)
  AssertEqualInt(PapyrusUtil.CountBool(aab, a), 2)
  Bool[] justB = PapyrusUtil.RemoveBool(aab, a)
  Assert(justB.Length == 1 && justB[0] == b)
  AssertEqualString(PapyrusUtil.SliceBoolArray(aab, 2), justB)
  AssertEqualString(PapyrusUtil.MergeBoolArray(PapyrusUtil.ResizeBoolArray(aab, 2), justB), aab)
EndFunction

Function TestAliasArrays()
  Alias a = NewAlias(self)
  Alias b = NewAlias(self)
  Alias[] aab = PapyrusUtil.PushAlias(PapyrusUtil.AliasArray(2, a), b)
  Assert(aab[1] == a && aab[2] == b)
  AssertEqualInt(PapyrusUtil.CountAlias(aab, a), 2)
  Alias[] justB = PapyrusUtil.RemoveAlias(aab, a)
  Assert(justB.Length == 1 && justB[0] == b)
  AssertEqualString(PapyrusUtil.SliceAliasArray(aab, 2), justB)
  AssertEqualString(PapyrusUtil.MergeAliasArray(PapyrusUtil.ResizeAliasArray(aab, 2), justB), aab)
  AssertEqualString(PapyrusUtil.RemoveDupeAlias(aab), PapyrusUtil.SliceAliasArray(aab, 1))
  AssertEqualString(PapyrusUtil.GetDiffAlias(aab, justB), PapyrusUtil.AliasArray(1, a))
  AssertEqualString(PapyrusUtil.GetMatchingAlias(aab, justB), justB)
EndFunction

Function TestActorArrays()
  Actor a = NewActor()
  Actor b = NewActor()
  Actor[] aab = PapyrusUtil.PushActor(PapyrusUtil.ActorArray(2, a), b)
  Assert(aab[1] == a && aab[2] == b)
  AssertEqualInt(PapyrusUtil.CountActor(aab, a), 2)
  Actor[] justB = PapyrusUtil.RemoveActor(aab, a)
  Assert(justB.Length == 1 && justB[0] == b)
  AssertEqualString(PapyrusUtil.SliceActorArray(aab, 2), justB)
  AssertEqualString(PapyrusUtil.MergeActorArray(PapyrusUtil.ResizeActorArray(aab, 2), justB), aab)
  AssertEqualString(PapyrusUtil.RemoveDupeActor(aab), PapyrusUtil.SliceActorArray(aab, 1))
  AssertEqualString(PapyrusUtil.GetDiffActor(aab, justB), PapyrusUtil.ActorArray(1, a))
  AssertEqualString(PapyrusUtil.GetMatchingActor(aab, justB), justB)
EndFunction

Function TestObjRefArrays()
  ObjectReference a = NewReference()
  ObjectReference b = NewReference()
  ObjectReference[] aab = PapyrusUtil.PushObjRef(PapyrusUtil.ObjRefArray(2, a), b)
  Assert(aab[1] == a && aab[2] == b)
  AssertEqualInt(PapyrusUtil.CountObjRef(aab, a), 2)
  ObjectReference[] justB = PapyrusUtil.RemoveObjRef(aab, a)
  Assert(justB.Length == 1 && justB[0] == b)
  AssertEqualString(PapyrusUtil.SliceObjRefArray(aab, 2), justB)
  AssertEqualString(PapyrusUtil.MergeObjRefArray(PapyrusUtil.ResizeObjRefArray(aab, 2), justB), aab)
  AssertEqualString(PapyrusUtil.RemoveDupeObjRef(aab), PapyrusUtil.SliceObjRefArray(aab, 1))
  AssertEqualString(PapyrusUtil.GetDiffObjRef(aab, justB), PapyrusUtil.ObjRefArray(1, a))
  AssertEqualString(PapyrusUtil.GetMatchingObjRef(aab, justB), justB)
EndFunction
