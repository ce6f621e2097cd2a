Scriptname FalloutGameTests extends SedgeTest

String heard

Event OnPlayerSleepStop(Bool interrupted, ObjectReference bed)
  heard += "wake " + (bed != None) + ";"
EndEvent

Event OnPlayerWaitStart(Float start, Float end)
  heard += "wait;"
EndEvent

Event OnMenuOpenCloseEvent(String menuName, Bool opening)
  heard += menuName + " " + opening + ";"
EndEvent

Event OnTrackedStatsEvent(String stat, Int value)
  heard += stat + " " + value + ";"
EndEvent

Event Scene.OnBegin(Scene sender)
  heard += "begin;"
EndEvent

Function TestRestMenusAndScenes()
  Scene talk = NewForm("Scene") as Scene
  RegisterForPlayerSleep()
  RegisterForPlayerWait()
  RegisterForMenuOpenCloseEvent("PipboyMenu")
  RegisterForRemoteEvent(talk, "OnBegin")
  SedgePlayer.Sleep(1, NewReference())
  SedgePlayer.Wait(1)
  SedgePlayer.OpenMenu("PipboyMenu")
  UnregisterForAllMenuOpenCloseEvents()
  SedgePlayer.CloseMenu("PipboyMenu")
  talk.Start()
  talk.Start()
  Settle()
  AssertEqualString(heard, "wake True;wait;PipboyMenu True;begin;")
EndFunction

Function TestAStatisticIsReportedOnceAtItsThreshold()
  RegisterForTrackedStatsEvent("Locks Picked", 2)
  Game.IncrementStat("Locks Picked")
  Game.IncrementStat("Locks Picked")
  Game.IncrementStat("Locks Picked")
  Settle()
  AssertEqualString(heard, "Locks Picked 2;")
EndFunction

Function TestKeywordsOfAReference()
  Keyword warm = NewForm("Keyword") as Keyword
  Form cloak = NewForm("Armor")
  SedgePlayer.AddKeyword(cloak, warm)
  ObjectReference placed = NewReference(cloak)
  placed.RemoveKeyword(warm)
  Assert(!placed.HasKeyword(warm) && cloak.HasKeyword(warm))
  placed.ResetKeyword(warm)
  Assert(placed.HasKeyword(warm))
  SedgePlayer.RemoveKeyword(cloak, warm)
  Assert(!placed.HasKeyword(warm))
EndFunction

Function TestCommonPropertiesAreMadeUp()
  Keyword npc = Game.GetCommonProperties().ActorTypeNPC
  SaveAndReload()
  AssertEqualForm(npc, FindForm("ActorTypeNPC"))
  AssertEqualForm(Game.GetCommonProperties().ActorTypeNPC, npc)
  Assert(Game.GetCommonProperties().DogmeatRef)
EndFunction

Function TestARecipe()
  ConstructibleObject recipe = NewForm("ConstructibleObject") as ConstructibleObject
  ConstructibleObject:ConstructibleComponent[] parts = new ConstructibleObject:ConstructibleComponent[2]
  parts[1] = new ConstructibleObject:ConstructibleComponent
  parts[1].object = self
  parts[1].count = 3
  recipe.SetConstructibleComponents(parts)
  SaveAndReload()
  AssertEqualInt(recipe.GetConstructibleComponents()[1].count, 3)
  AssertEqualForm(recipe.GetConstructibleComponents()[1].object, self)
EndFunction

Function TestTheRadio()
  Game.SetPlayerRadioFrequency(98.3)
  Assert(!Game.IsPlayerListening(98.3))
  Game.TurnPlayerRadioOn()
  SaveAndReload()
  Assert(Game.IsPlayerListening(98.3) && !Game.IsPlayerListening(90))
EndFunction

Function TestLevelsAndPlugins()
  AssertEqualInt(Game.GetXPForLevel(3), 475)
  AssertEqualInt(Game.GetDifficulty(), 2)
  AssertEqualString(Game.GetInstalledPlugins()[0].name, "Fallout4.esm")
  AssertEqualString(Utility.GameTimeToString(9.25), "11/01/0287 06:00")
EndFunction
