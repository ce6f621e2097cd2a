Scriptname CalendarTests extends SedgeTest

Function TestSettingTheDateLeavesTheDaysPassed()
  GlobalVariable year = Game.GetForm(0x35) as GlobalVariable
  GlobalVariable day = Game.GetForm(0x37) as GlobalVariable
  Int firstYear = year.GetValueInt()
  day.SetValue(1)
  Assert(Utility.GetCurrentGameTime() < 1)
  SaveAndReload()
  SedgePlayer.Wait(24 * 367)
  AssertEqualInt(day.GetValueInt(), 3)
  AssertEqualInt(year.GetValueInt(), firstYear + 1)
EndFunction
