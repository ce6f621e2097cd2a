Scriptname Arrays extends SedgeTest

Int[] never

Function Fill(Int[] cells)
  cells[1] = 7
EndFunction

Function TestArraysAreShared()
  Int[] first = new Int[3]
  Int[] second = first
  Fill(second)
  AssertEqualInt(first[1], 7)
  Assert(first == second)
  Assert(first != new Int[3])
EndFunction

Function TestArraysAreEqualByTheirElements()
  String[] wanted = new String[2]
  String[] bought = new String[2]
  wanted[1] = "Leek"
  bought[1] = "leek"
  Assert(wanted == bought)
  bought[0] = "salt"
  Assert(wanted != bought)
  Assert(new Int[2] != new Int[3])
  Assert(new Int[2] != never)
EndFunction

Function TestAnEmptyResultIsNone()
  Assert(Utility.CreateIntArray(0) == never)
  Int[] emptied = Utility.ResizeIntArray(new Int[2], 0)
  ExpectError("Cannot access an element of a None array")
  emptied[0] = 1
EndFunction

Function TestNoneHasNoLength()
  AssertEqualInt(never.Length, 0)
  Assert(!never)
  AssertEqualInt(never.Find(0), -1)
EndFunction

Function TestABadIndexLogsAndGivesTheDefault()
  ExpectError("Array index 5 is out of range (0-1)")
  ExpectError("Array index -1 is out of range (0-1)")
  ExpectError("Cannot access an element of a None array")
  Int[] pair = new Int[2]
  pair[0] = 9
  Int value = pair[0]
  value = pair[5]
  AssertEqualInt(value, 0)
  pair[-1] = 3
  never[0] = 3
  AssertEqualString(pair, "[9, 0]")
EndFunction

Function TestFind()
  String[] names = new String[4]
  names[1] = "Lydia"
  names[2] = "LYDIA"
  AssertEqualInt(names.Find("lydia"), 1)
  AssertEqualInt(names.Find("lydia", 2), 2)
  AssertEqualInt(names.RFind("lydia"), 2)
  AssertEqualInt(names.RFind("lydia", 0), -1)
  ExpectError("Array start index 4 is out of range (0-3)")
  AssertEqualInt(names.Find("lydia", 4), -1)
EndFunction
