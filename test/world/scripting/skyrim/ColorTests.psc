Scriptname ColorTests extends SedgeTest

Function TestColors()
  AssertEqualFloat(ColorComponent.GetHue(0x00FF00), 120)
  AssertEqualInt(ColorComponent.SetHue(0x7FFF0000, 240), 0x7F0000FF)
  AssertEqualInt(ColorComponent.SetValue(0xFF8000, 0.5), 0x7F4000)
  AssertEqualInt(ColorComponent.GetAlpha(ColorComponent.SetAlpha(0, 200)), 200)
EndFunction

Function TestEachComponent()
  Assert(ColorComponent.GetRed(0x112233) == 0x11 && ColorComponent.GetGreen(0x112233) == 0x22)
  Assert(ColorComponent.GetBlue(0x112233) == 0x33 && ColorComponent.SetRed(0x112233, 4) == 0x042233)
  AssertEqualInt(ColorComponent.SetGreen(0x112233, 4), 0x110433)
  AssertEqualInt(ColorComponent.SetBlue(0, 0x104), 0x104, "too large a component spills into the next")
  AssertEqualFloat(ColorComponent.GetSaturation(0x663333), 0.5)
  AssertEqualFloat(ColorComponent.GetValue(0x663333), 0.4)
  AssertEqualInt(ColorComponent.SetSaturation(0xFF0000, 0), 0xFFFFFF)
EndFunction
