Scriptname MenuTests extends SedgeTest

Function TestAList()
  UIListMenu list = UIExtensions.GetMenu("UIListMenu") as UIListMenu
  list.AddEntryItem("Dropped")
  list.ResetMenu()
  Int food = list.AddEntryItem("Food", entryHasChildren = True)
  AssertEqualInt(list.AddEntryItem("Stew", food, 7), 1)
  AssertEqualInt(list.GetPropertyInt("currentIndex"), 2)
  SedgePlayer.AnswerMessage(1)
  SaveAndReload()
  AssertEqualInt(list.OpenMenu(), 1)
  AssertEqualString(list.GetResultInt() + list.GetResultString() + list.GetResultFloat(), "1Stew7.000000")
  SedgePlayer.AnswerMessage(-1)
  AssertEqualInt(list.OpenMenu(), 0)
  AssertEqualInt(list.GetResultInt(), -1)
EndFunction

Function TestAListThatIsFilledByIndex()
  UIListMenu list = UIExtensions.GetMenu("UIListMenu") as UIListMenu
  list.AddEntryItem("Food", entryHasChildren = True)
  list.SetPropertyIndexBool("hasChildren", 0, False)
  list.SetPropertyInt("totalEntries", 2)
  list.SetPropertyIndexString("entryName", 1, "Ale")
  list.SetPropertyIndexInt("entryId", 1, 40)
  SedgePlayer.AnswerMessage(0)
  SedgePlayer.AnswerMessage(1)
  list.OpenMenu()
  list.OpenMenu()
  AssertEqualString(list.GetResultInt() + list.GetResultString(), "40Ale")
EndFunction

Function TestAListByItsName()
  String name = "UIListMenu"
  UIExtensions.SetMenuPropertyInt(name, "totalEntries", 1)
  UIExtensions.SetMenuPropertyIndexString(name, "entryName", 0, "Ale")
  UIExtensions.SetMenuPropertyIndexInt(name, "entryId", 0, 40)
  UIExtensions.SetMenuPropertyIndexInt(name, "entryCallback", 0, 2)
  AssertEqualInt(UIExtensions.GetMenuPropertyInt(name, "currentIndex"), 1)
  SedgePlayer.AnswerMessage(0)
  UIExtensions.OpenMenu(name)
  AssertEqualString(UIExtensions.GetMenuResultInt(name) + UIExtensions.GetMenuResultString(name), "40Ale")
  AssertEqualFloat(UIExtensions.GetMenuResultFloat(name), 2)
  UIExtensions.InitMenu(name)
  AssertEqualInt(UIExtensions.GetMenuPropertyInt(name, "currentIndex"), 0)
EndFunction

Function TestTextEntry()
  UIMenuBase entry = UIExtensions.GetMenu("UITextEntryMenu")
  entry.SetPropertyString("text", "Gull")
  AssertEqualString(Typing(entry, "Tern") + Typing(entry, ""), "TernGull")
  entry.ResetMenu()
  AssertEqualString(Typing(entry, ""), "")
  UIExtensions.SetMenuPropertyString("UITextEntryMenu", "text", "Swan")
  AssertEqualString(Typing(entry, ""), "Swan")
EndFunction

String Function Typing(UIMenuBase entry, String text)
  SedgePlayer.AnswerText(text)
  entry.OpenMenu()
  Return entry.GetResultString()
EndFunction

Function TestAWheel()
  UIMenuBase wheel = UIExtensions.GetMenu("UIWheelMenu")
  wheel.SetPropertyIndexBool("optionEnabled", 1, True)
  wheel.ResetMenu()
  wheel.SetPropertyIndexBool("optionEnabled", 2, True)
  wheel.SetPropertyIndexString("optionLabelText", 2, "Eat")
  UIExtensions.SetMenuPropertyIndexBool("UIWheelMenu", "optionEnabled", 5, True)
  SedgePlayer.AnswerMessage(2)
  SedgePlayer.AnswerMessage(5)
  SedgePlayer.AnswerMessage(-1)
  AssertEqualString(wheel.OpenMenu() + " " + wheel.OpenMenu() + " " + wheel.OpenMenu(), "2 5 255")
  AssertLogged("UIWheelMenu offers (2 \"Eat\", 5 \"\")")
EndFunction
