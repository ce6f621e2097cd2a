Scriptname ExtenderTests extends SedgeTest

Import PO3_SKSEFunctions

Int changes

Function TestEditorIdsAndKeywords()
  Form cloak = NewForm("Armor", "Cloak")
  Keyword warm = NewForm("Keyword") as Keyword
  AssertEqualForm(GetFormFromEditorID(GetFormEditorID(cloak)), cloak)
  AddKeywordToForm(cloak, warm)
  SaveAndReload()
  Assert(cloak.HasKeyword(warm) && RemoveKeywordOnForm(cloak, warm) && !cloak.HasKeyword(warm))
  Assert(IsPluginFound("Skyrim.esm") && !IsPluginFound("Absent.esp"))
  ExpectError("Keyword is None")
  AddKeywordToForm(cloak, None)
EndFunction

Function TestItemsOfAType()
  Actor guard = NewActor()
  Form cloak = NewForm("Armor")
  Form hood = NewForm("Armor")
  guard.AddItem(NewForm("MiscObject"))
  guard.AddItem(cloak)
  guard.AddItem(hood)
  guard.EquipItem(hood)
  Form[] spare = AddItemsOfTypeToArray(guard, cloak.GetType())
  Assert(spare.Length == 1 && spare[0] == cloak)
  AssertEqualInt(AddItemsOfTypeToArray(guard, 0, False).Length, 3)
EndFunction

Function TestNumbersAndArrays()
  AssertEqualString(IntToString(255, True) + " " + IntToString(-1, False), "0xFF 4294967295")
  AssertEqualString(StringToInt("0xFF000800") + " " + StringToInt("12 logs") + " " + StringToInt(""), "-16775168 12 -1")
  AssertEqualInt(GenerateRandomInt(4, 4), 4)
  Actor[] party = new Actor[1]
  Assert(AddActorToArray(Game.GetPlayer(), party) && !AddActorToArray(NewActor(), party))
  AssertEqualForm(party[0], Game.GetPlayer())
  ExpectError("cannot be converted")
  AssertEqualInt(StringToInt("logs"), -1)
EndFunction

Function TestPlaces()
  Actor player = Game.GetPlayer()
  Assert(!IsActorInWater(player))
  SedgeWorld.SetCondition(player, "swimming")
  Assert(IsActorInWater(player))
  Location hold = SedgeWorld.NewLocation()
  AssertEqualForm(GetParentLocation(SedgeWorld.NewLocation(hold)), hold)
EndFunction

Event OnWeatherChange(Weather before, Weather after)
  changes += 1
EndEvent

Function TestWeatherChanges()
  Weather rain = NewForm("Weather") as Weather
  ReferenceAlias watcher = NewAlias(self, "Watcher", "WeatherAlias")
  PO3_Events_Form.RegisterForWeatherChange(self)
  PO3_Events_Alias.RegisterForWeatherChange(watcher)
  rain.ForceActive()
  rain.ForceActive()
  Settle()
  PO3_Events_Form.UnregisterForWeatherChange(self)
  PO3_Events_Alias.UnregisterForWeatherChange(watcher)
  (NewForm("Weather") as Weather).ForceActive()
  Settle()
  AssertEqualInt(changes, 1)
  AssertEqualForm((watcher as WeatherAlias).Latest, rain)
EndFunction

Function TestAnEffectHearsOfTheWeather()
  Spell sense = SedgeWorld.NewSpell(SedgeWorld.NewEffect("WeatherEffect"), 60)
  sense.Cast(Game.GetPlayer(), Game.GetPlayer())
  Settle()
  (NewForm("Weather") as Weather).ForceActive()
  Settle()
  (NewForm("Weather") as Weather).ForceActive()
  Settle()
  AssertEqualInt(SedgePlayer.NotificationCount(), 1)
EndFunction
