Scriptname StoryTests extends SedgeTest

Keyword Property Alarm Auto
Keyword Property Chore Auto
Quest Property Rescue Auto
Quest Property Fallback Auto
Quest Property Sweep Auto
Quest Property Mop Auto
Actor player
Actor ana

Function SetUp()
  player = Game.GetPlayer()
  ana = NewActor("Ana")
  SedgeWorld.SetFemale(ana)
EndFunction

Function AssertTold(String name, Form first, Form second, Int number = 0)
  Settle()
  Chronicle told = FindForm(name) as Chronicle
  Assert(told.IsRunning() && told.First == first && told.Second == second && told.Number == number, name)
EndFunction

Function TestTheFirstQuestThatStartsUsesUpTheEventUnlessItShares()
  Assert(Alarm.SendStoryEventAndWait(None, ana, player, 3, 9))
  AssertTold("Watcher", Alarm, player, 9)
  SaveAndReload()
  AssertEqualForm((Rescue.GetAlias(0) as ReferenceAlias).GetReference(), ana)
  Assert(!Fallback.IsRunning() && !Sweep.IsRunning() && !Mop.IsRunning())
EndFunction

Function TestAQuestWhoseConditionsFailIsPassedOver()
  Alarm.SendStoryEvent(None, ana, None, 2)
  Assert(!Rescue.IsRunning() && Fallback.IsRunning())
EndFunction

Function TestAQuestWhoseAliasDoesNotFillIsPassedOver()
  Alarm.SendStoryEvent(None, player, None, 3)
  Assert(!Rescue.IsRunning() && Fallback.IsRunning())
EndFunction

Function TestOnlyItsEventStartsAQuest()
  Assert(!Fallback.Start())
  StubNative("Keyword.SendStoryEvent")
  Assert(Rescue.Start(), "a test may stand in for the story manager")
EndFunction

Function TestQuestsTakeTurnsAndRest()
  Assert(Chore.SendStoryEventAndWait())
  Assert(!Chore.SendStoryEventAndWait(), "one at a time")
  Bool hasSwept = Sweep.IsRunning()
  Sweep.Stop()
  Mop.Stop()
  PassGameTime(13)
  SaveAndReload()
  Assert(Chore.SendStoryEventAndWait() && Mop.IsRunning() == hasSwept)
  Sweep.Stop()
  Mop.Stop()
  Assert(Chore.SendStoryEventAndWait() && Sweep.IsRunning() == hasSwept, "only the first has rested")
  Sweep.Stop()
  Mop.Stop()
  Assert(!Chore.SendStoryEventAndWait())
EndFunction

Function TestADeathIsAnEvent()
  NewActor("Bo").Kill(ana)
  ana.SetRelationshipRank(player, 2)
  AssertTold("OnBefriend", ana, player, 2)
  SedgeWorld.Hit(ana, player, None, 1000)
  AssertTold("OnAssault", ana, player)
  AssertTold("OnKill", ana, player, 2)
EndFunction

Function TestWhatThePlayerDoesIsAnEvent()
  ana.Activate(player)
  AssertTold("OnGreet", ana, None)
  Spell spark = SedgeWorld.NewSpell()
  spark.Cast(player, ana)
  AssertTold("OnCast", ana, spark)
  Form ring = NewForm("MiscObject")
  ana.AddItem(ring)
  ana.RemoveItem(ring, 1, True, player)
  AssertTold("OnTake", ana, ring, 5)
  AssertTold("OnDrop", player.DropObject(ring), ring, 4)
  Location inn = SedgeWorld.NewLocation()
  SedgeWorld.MoveToCell(player, SedgeWorld.NewInterior(inn))
  AssertTold("OnTravel", player, inn)
EndFunction

Function TestATestCanRaiseAnyEvent()
  Form watch = NewForm("Faction")
  SedgeWorld.RaiseStoryEvent("JAIL", ana, item = watch, value1 = 40)
  AssertTold("OnJail", ana, watch, 40)
EndFunction
