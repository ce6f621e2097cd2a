Scriptname GlobalTests extends SedgeTest

GlobalVariable Property Rate Auto
GlobalVariable Property Fixed Auto

Function TestEachWayToReadAndWrite()
  Assert(Rate.GetValue() == 2.75 && Rate.GetValueInt() == 2 && Rate.Mod(1) == 3.75)
  Rate.SetValueInt(5)
  AssertEqualFloat(Rate.Value, 5)
  Rate.Value = -1.5
  AssertEqualInt(Rate.GetValueInt(), -1)
EndFunction

Function TestAConstantStays()
  ExpectError("Cannot set the value of a constant GlobalVariable")
  Fixed.SetValue(1)
  Fixed.SetValueInt(1)
  Fixed.Value = 1
  AssertEqualFloat(Fixed.Mod(1), 3)
EndFunction

Function TestFormsById()
  AssertEqualInt(Rate.GetFormID(), 0x01000800)
  Assert(Game.GetForm(0x01000800) == Rate && Game.GetFormFromFile(0x05000801, "globals.ESP") == Fixed)
  Assert(Game.IsPluginInstalled("Globals.esp") && !Game.IsPluginInstalled("Other.esp"))
EndFunction
