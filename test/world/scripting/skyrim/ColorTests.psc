Scriptname ColorTests extends SedgeTest

Function TestColors()
  AssertEqualFloat(ColorComponent.GetHue(0x00FF00), 120)
  AssertEqualInt(ColorComponent.SetHue(0x7FFF0000, 240), 0x7F0000FF)
  AssertEqualInt(ColorComponent.SetValue(0xFF8000, 0.5), 0x804000)
  AssertEqualInt(ColorComponent.GetAlpha(ColorComponent.SetAlpha(0, 200)), 200)
EndFunction
