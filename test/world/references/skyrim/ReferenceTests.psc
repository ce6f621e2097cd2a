Scriptname ReferenceTests extends SedgeTest

Actor ana

Function SetUp()
  ana = NewActor("Ana")
EndFunction

Function TestDeleteWhenAbleWaitsForThePlayerToLeave()
  ana.DeleteWhenAble()
  Assert(!ana.IsDeleted())
  SedgeWorld.MoveToCell(Game.GetPlayer(), SedgeWorld.NewInterior())
  Assert(ana.IsDeleted())
EndFunction
