Scriptname MagicTests extends SedgeTest

Function TestAnEffectIsToldItsSizeAtItsStartAndAtItsFinish()
  SedgeWorld.NewSpell(SedgeWorld.NewEffect("Boost"), 30, 25).Cast(Game.GetPlayer())
  PassTime(31)
  AssertLogged("start True 25")
  AssertLogged("finish 25 after 30")
EndFunction
