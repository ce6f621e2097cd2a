Scriptname GameTests extends SedgeTest

Function TestStatistics()
  Game.IncrementStat("Locks Picked", 2)
  SaveAndReload()
  Game.IncrementStat("locks picked")
  AssertEqualInt(Game.QueryStat("Locks Picked"), 3)
EndFunction
