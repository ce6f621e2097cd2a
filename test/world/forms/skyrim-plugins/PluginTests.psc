Scriptname PluginTests extends SedgeTest

Function TestFullPlugins()
  Assert(Game.GetModCount() == 2 && Game.GetModByName("full.esp") == 1 && Game.GetModByName("Other.esp") == 255)
  Assert(Game.GetModName(1) == "Full.esp" && Game.GetModName(2) == "" && Game.GetModDependencyCount(1) == 1)
  Assert(Game.GetModAuthor(1) == "Full author" && StringUtil.Find(Game.GetModDescription(1), "Full text") == 0)
EndFunction

Function TestLightPluginsAreNumberedFrom256()
  AssertEqualInt(Game.GetModByName("Light.esp"), 256)
  Assert(Game.GetModName(256) == "Light.esp" && Game.GetModAuthor(256) == "Light author")
  Assert(StringUtil.Find(Game.GetModDescription(256), "Light text") == 0 && Game.GetModDependencyCount(256) == 2)
EndFunction

Function TestLightPluginsByTheirOwnIndex()
  Assert(Game.GetLightModCount() == 1 && Game.GetLightModName(0) == "Light.esp")
  Assert(Game.GetLightModByName("Light.esp") == 0 && Game.GetLightModByName("Full.esp") == 0xFFFF)
  Assert(Game.GetLightModAuthor(0) == "Light author" && StringUtil.Find(Game.GetLightModDescription(0), "Light text") == 0)
  AssertEqualInt(Game.GetLightModDependencyCount(0), 2)
EndFunction

Function TestOnlyGetFormExReachesHighIds()
  Form small = FindForm("Small")
  AssertEqualInt(small.GetFormID(), 0xFE000801)
  Assert(!Game.GetForm(0xFE000801) && Game.GetFormEx(0xFE000801) == small)
  Assert(!Game.GetForm(GetFormID()) && Game.GetFormEx(GetFormID()) == self)
EndFunction
