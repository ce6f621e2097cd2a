Scriptname RecordTests extends SedgeTest

MiscObject Property Ore Auto
MiscObject Property Plate Auto
MiscObject Property Gem Auto
ResearchProject Property Alloys Auto
Perk Property Smith Auto
ConstructibleObject Property Press Auto
ConstructibleObject Property Cut Auto
Quest Property Trip Auto

Int completions

Event Actor.OnPlayerCompleteResearch(Actor sender, ObjectReference bench, Location place, ResearchProject project)
  completions += (project == Alloys) as Int
EndEvent

Function TestResearchIsCompletedOnce()
  RegisterForRemoteEvent(Game.GetPlayer(), "OnPlayerCompleteResearch")
  Assert(!Game.IsResearchComplete(Alloys))
  SedgePlayer.CompleteResearch(Alloys)
  SedgePlayer.CompleteResearch(Alloys)
  Assert(Game.IsResearchComplete(Alloys))
  AssertEqualInt(completions, 1)
EndFunction

Function TestARecipeWaitsForItsResearch()
  Actor player = Game.GetPlayer()
  player.AddItem(Ore, 3)
  Assert(!SedgePlayer.Craft(Press))
  SedgePlayer.CompleteResearch(Alloys)
  Assert(SedgePlayer.Craft(Press) && !SedgePlayer.Craft(Press))
  AssertEqualInt(player.GetItemCount(Plate), 3)
  AssertEqualInt(player.GetItemCount(Ore), 1)
EndFunction

Function TestARecipeWaitsForItsPerk()
  Assert(!SedgePlayer.Craft(Cut))
  Game.GetPlayer().AddPerk(Smith)
  Assert(SedgePlayer.Craft(Cut))
EndFunction

Function TestAListGivesOnlyWhatItsConditionsAllow()
  Actor player = Game.GetPlayer()
  player.AddItem(FindForm("Loot"))
  player.AddItem(FindForm("Prize"))
  Assert(player.GetItemCount(Ore) == 1 && player.GetItemCount(Gem) == 0 && player.GetItemCount(Plate) == 0)
  SedgePlayer.CompleteResearch(Alloys)
  player.AddPerk(Smith)
  player.AddItem(FindForm("Loot"))
  player.AddItem(FindForm("Prize"))
  Assert(player.GetItemCount(Ore) == 2 && player.GetItemCount(Gem) == 1 && player.GetItemCount(Plate) == 1)
EndFunction

Function TestAnItemHasItsValue()
  AssertEqualInt(Ore.GetGoldValue(), 12)
EndFunction

Bool Function Holds(String name)
  Return SedgeWorld.WhyNot(FindForm(name), None, None, Trip) == ""
EndFunction

Function TestOnlyTheExactFunctionsLeaveOutALocationsChildren()
  Location town = Game.GetFormFromFile(0x1000, "Starfield.esm") as Location
  (Trip.GetAlias(0) as LocationAlias).ForceLocationTo(town)
  Assert(!Holds("Near") && !Holds("There") && !Holds("NearTown") && !Holds("InTown"))
  SedgeWorld.SetLocation(Game.GetPlayer(), SedgeWorld.NewLocation(town))
  Assert(Holds("Near") && !Holds("There") && Holds("NearTown") && !Holds("InTown"))
  SedgeWorld.SetLocation(Game.GetPlayer(), town)
  Assert(Holds("Near") && Holds("There") && Holds("NearTown") && Holds("InTown"))
EndFunction
