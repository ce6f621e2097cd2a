Scriptname StringTests extends SedgeTest

Function TestFindIgnoresCase()
  AssertEqualInt(StringUtil.Find("Whiterun Hold", "HOLD"), 9)
  AssertEqualInt(StringUtil.Find("abab", "a", 1), 2)
  AssertEqualInt(StringUtil.Find("abab", "a", -1), -1)
  AssertEqualInt(StringUtil.Find("", ""), -1)
EndFunction

Function TestSubstring()
  AssertEqualString(StringUtil.Substring("Whiterun", 5), "run")
  AssertEqualString(StringUtil.Substring("Whiterun", 1, 3), "hit")
  AssertEqualString(StringUtil.Substring("Whiterun", 5, -1), "run")
  AssertEqualString(StringUtil.Substring("Whiterun", -1), "")
  AssertEqualString(StringUtil.GetNthChar("Whiterun", 8), "")
EndFunction

Function TestSplitTakesEachCharacterAsADelimiter()
  AssertEqualString(StringUtil.Split(",a,;bXc", ",;x"), "[\"a\", \"b\", \"c\"]")
EndFunction

Function TestCharacters()
  AssertEqualInt(StringUtil.AsOrd("A"), 65)
  AssertEqualInt(StringUtil.AsOrd(StringUtil.AsChar(233)), -23)
  AssertEqualString(StringUtil.AsChar(256), "")
  Assert(StringUtil.IsLetter("a1") && !StringUtil.IsLetter("1a") && StringUtil.IsDigit("1a"))
  Assert(StringUtil.IsPunctuation("_") && !StringUtil.IsPunctuation(" ") && !StringUtil.IsPrintable("\n"))
EndFunction

Function TestSingleCharacters()
  Assert(StringUtil.GetLength("Riften") == 6 && StringUtil.GetNthChar("Riften", 2) == "f" && StringUtil.IsPrintable(" "))
EndFunction
