Scriptname PluginTests extends SedgeTest

Function TestPlugins()
  Game:PluginInfo full = Game.GetInstalledPlugins()[1]
  Game:PluginInfo small = Game.GetInstalledLightPlugins()[0]
  Assert(full.index == 1 && full.name == "Full.esp" && full.author == "Full author")
  AssertContains(full.description, "Full text")
  Assert(small.index == 0xFE && small.name == "Light.esp")
  AssertEqualString(Game.GetPluginDependencies("Light.esp")[1], "Full.esp")
EndFunction

Function TestOnlySomeFormsKeepTheirEditorIds()
  Assert(FindForm("Big").GetEditorID() == "Big" && FindForm("Small").GetEditorID() == "")
  AssertEqualString(FindForm("Small").GetDescription(), "Hello")
EndFunction
