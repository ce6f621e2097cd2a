Scriptname SearchTests extends SedgeTest

Quest Property Patrol Auto
Quest Property Loan Auto
Quest Property Raid Auto
Quest Property Visit Auto
Quest Property Abroad Auto
Forks Property Fork Auto
Actor Property AnaRef Auto
Location Property Hold Auto
GlobalVariable Property Mood Auto
Form Property Coin Auto
Form Property Ring Auto

ObjectReference Function Held(Quest owner, Int id)
  Return (owner.GetAlias(id) as ReferenceAlias).GetReference()
EndFunction

Function TestTheClosestInTheLoadedAreaIsTakenOnce()
  Assert(!Patrol.Start(), "the guards are not loaded")
  Game.GetPlayer().MoveTo(AnaRef)
  Assert(Patrol.Start())
  AssertEqualForm(Held(Patrol, 0), FindForm("NearGuard"))
  AssertEqualForm(Held(Patrol, 1), FindForm("FarGuard"))
  AssertEqualForm(Held(Patrol, 2), FindForm("NearGuard"))
EndFunction

Function TestASearchPassesOverTheDead()
  Game.GetPlayer().MoveTo(AnaRef)
  (FindForm("NearGuard") as Actor).Kill()
  Assert(!Patrol.Start() && !Held(Patrol, 0))
EndFunction

Function TestAnItemIsMadeInAContainerOnlyIfTheQuestStarts()
  AnaRef.AddItem(Coin, 499)
  Assert(!Loan.Start())
  AssertEqualInt(Game.GetPlayer().GetItemCount(Ring), 0)
  AnaRef.AddItem(Coin, 1)
  Assert(Loan.Start())
  SaveAndReload()
  AssertEqualForm(Held(Loan, 2), AnaRef)
  AssertEqualInt(Game.GetPlayer().GetItemCount(Ring), 1)
  AssertEqualString(Held(Loan, 1).GetDisplayName(), "Heirloom")
EndFunction

Function TestEachAliasBuildsOnThoseBefore()
  Actor friend = NewActor("Friend")
  SedgeWorld.Link(friend, AnaRef)
  Assert(Raid.Start())
  AssertEqualForm((Raid.GetAlias(1) as LocationAlias).GetLocation(), Hold)
  AssertEqualForm(Held(Raid, 2), FindForm("FarGuard"))
  AssertEqualForm(Held(Raid, 3), FindForm("FarGuard"))
  Assert(Held(Raid, 4).IsDisabled() && Held(Raid, 4).GetPositionX() == 900)
  AssertEqualForm(Held(Raid, 5), friend)
EndFunction

Function TestALocationIsFoundUnlessItIsCleared()
  Hold.SetCleared()
  Assert(!Visit.Start())
  Hold.SetCleared(False)
  Assert(Visit.Start())
  AssertEqualForm((Visit.GetAlias(0) as LocationAlias).GetLocation(), Hold)
EndFunction

Function TestWhatOnlyTheGameCouldFillDoesNotStopTheQuest()
  Assert(Abroad.Start() && !Held(Abroad, 1))
EndFunction

Function TestEveryEntryOfAStageThatHoldsIsRun()
  Fork.SetStage(10)
  Assert(Fork.Ran == "sad either " || Fork.Ran == "either sad ", Fork.Ran)
  Assert(!Fork.IsCompleted())
  Fork.Stop()
  Mood.SetValue(1)
  Fork.SetStage(10)
  AssertContains(Fork.Ran, "glad")
  Assert(Fork.IsCompleted())
EndFunction
