Scriptname Strings extends SedgeTest

String Function Same(String text)
  Return text
EndFunction

Function TestEqualityIgnoresCase()
  Assert(Same("Whiterun") == "WHITERUN")
  Assert(Same("Whiterun") != "Whiteru")
  Assert(Same("[") != "{", "only letters have a case")
  Assert(Same("@") != "`", "only letters have a case")
EndFunction

Function TestOnlyTheEmptyStringIsFalse()
  Assert(!Same(""))
  Assert(Same("False"))
  Assert(Same("0"))
EndFunction

Function TestTextThatLooksLikeCodeStaysText()
  AssertEqualString(Same("\"); throw 1; //") + "${x}", "\"); throw 1; //${x}")
EndFunction

Function TestObjectsPrintAsInTheGame()
  Form nothing
  AssertEqualString(nothing, "None")
  AssertEqualString(Game.GetPlayer(), "[Actor < (00000014)>]")
  AssertEqualString(self, "[Strings <Strings (FF000800)>]")
  AssertEqualString(NewAlias(self, "Guard"), "[ReferenceAlias <alias Guard on quest Strings (FF000800)>]")
EndFunction

Function TestArraysPrintTheirElements()
  Float[] floats = new Float[2]
  floats[1] = 2.5
  AssertEqualString(floats, "[0.000000, 2.500000]")
  String[] words = new String[1]
  AssertEqualString(words, "[\"\"]")
  Int[] nothing
  AssertEqualString(nothing, "[]")
EndFunction
