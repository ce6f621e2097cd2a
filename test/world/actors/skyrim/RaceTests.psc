Scriptname RaceTests extends SedgeTest

Race nord

Function SetUp()
  nord = Game.GetPlayer().GetRace()
EndFunction

Function TestARaceIsFoundByItsEditorIdAndNothingElseIs()
  NewForm("Keyword", "Elven")
  Assert(Race.GetRace("nordrace") == nord && !Race.GetRace("Elven"))
EndFunction

Function TestSeveralFlagsAreSetOnlyIfAllAre()
  Assert(nord.CanWalk() && nord.CanSwim() && !nord.CanFly())
  Assert(nord.IsRaceFlagSet(nord.kRace_Swims) && !nord.IsRaceFlagSet(nord.kRace_Swims + nord.kRace_Flies))
  nord.SetRaceFlag(nord.kRace_Flies)
  nord.ClearRaceFlag(nord.kRace_Walks)
  Assert(nord.CanFly() && !nord.CanWalk())
EndFunction

Function TestAllOfAChildRaceAreChildren()
  nord.MakeChildRace()
  Assert(nord.IsChildRace() && Game.GetPlayer().IsChild())
  nord.MakeNonChildRace()
  Assert(!Game.GetPlayer().IsChild())
EndFunction

Function TestBeingPlayableIsAFlagLikeTheOthers()
  nord.MakeUnplayable()
  Assert(!nord.IsRaceFlagSet(nord.kRace_Playable))
  nord.MakePlayable()
  Assert(nord.IsPlayable())
EndFunction
