Scriptname DateTests extends SedgeTest

Function TestTheCalendar()
  AssertEqualString(Utility.GameTimeToString(15.5), "09/01/0201 12:00")
  AssertEqualInt((Game.GetForm(0x36) as GlobalVariable).GetValueInt(), 7)
EndFunction
