Scriptname ArrayTests extends SedgeTest

Function AssertInts(Int list, String expected)
  AssertEqualString(JArray.asIntArray(list), expected)
EndFunction

Function TestNegativeIndexesCountFromTheEnd()
  Int list = JValue.objectFromPrototype("[1, 2, 3, 4, 5]")
  JArray.addInt(list, 9, -2)
  JArray.addInt(list, 0, 7)
  AssertInts(list, "[1, 2, 3, 4, 9, 5]")
  JArray.swapItems(list, 0, -1)
  JArray.eraseIndex(list, -2)
  AssertInts(list, "[5, 2, 3, 4, 1]")
  AssertInts(JArray.subArray(list, 1, 3), "[2, 3]")
  AssertEqualInt(JArray.subArray(list, 1, 1), 0)
  AssertInts(JArray.subArray(list, 3, 5), "[4, 1]")
  AssertEqualInt(JArray.subArray(list, 3, 6), 0)
  JArray.eraseRange(list, 1, -2)
  JArray.addFromArray(list, JValue.objectFromPrototype("[7, 8]"), 1)
  JArray.addFromArray(list, list)
  AssertInts(JArray.reverse(list), "[1, 8, 7, 5]")
  JArray.clear(list)
  AssertInts(list, "[]")
EndFunction

Function TestItemsSortByTypeAndThenByValue()
  Int list = JValue.objectFromPrototype("[\"b\", 1.0, \"A\", 3, null, [], \"a\", 1, 3]")
  AssertEqualInt(JArray.sort(list), list)
  String types
  Int at = 0
  While at <= JArray.count(list)
    types += JArray.valueType(list, at)
    at += 1
  EndWhile
  AssertEqualString(types, "1222356660")
  AssertEqualInt(JArray.count(JArray.unique(list)), 7)
  AssertEqualString(JArray.getStr(list, -1), "b")
EndFunction

Function TestNumbersConvertAndTheDefaultIsOnlyForNoItem()
  Int list = JValue.objectFromPrototype("[-2.9, 3, \"4\", true]")
  AssertInts(list, "[-2, 3, 0, 1]")
  AssertEqualFloat(JArray.getFlt(list, 1), 3)
  AssertEqualInt(JArray.getInt(list, 2, 99), 0)
  AssertEqualInt(JArray.findFlt(list, 3), -1)
  Int[] values = new Int[2]
  Assert(JArray.writeToIntegerPArray(list, values, defaultRead = 99))
  AssertEqualString(values, "[99, 3]")
  Assert(!JArray.writeToIntegerPArray(list, values, readIdx = 3), "too few items are left")
EndFunction

Function TestMakingArrays()
  AssertEqualInt(JArray.valueType(JArray.objectWithSize(2), 1), 1)
  AssertEqualInt(JArray.objectWithSize(-1), 0)
  AssertInts(JArray.objectWithBooleans(PapyrusUtil.PushBool(new Bool[1], True)), "[0, 1]")
EndFunction

Function TestJContainersOwnFaultsAreKept()
  Int list = JValue.objectFromPrototype("[5, 6, 5]")
  AssertEqualInt(JArray.findInt(list, 5, -1), 3, "a backward search is off by one")
  JArray.addFromFormList(list, FindForm("Comforts") as FormList)
  AssertEqualForm(JArray.getForm(list, -1), FindForm("Warm"), "a form list is reversed")
EndFunction

Function TestAnotherKindOfObjectIsNoArray()
  Int map = JMap.object()
  JArray.addInt(map, 1)
  Assert(JValue.empty(map))
  AssertLogged("JArray.addInt: object 1 is a JMap, not a JArray")
EndFunction
