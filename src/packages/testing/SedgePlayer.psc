Scriptname SedgePlayer Hidden
{What a test can do as the player, and see of the screen. A function that raises events returns once their handlers
have ended or wait for a timer.}

Function HoldKey(Int keyCode) Global Native
{Sends the events of the key, and of the control that it has by default. Codes are the script extender's.}

Function ReleaseKey(Int keyCode) Global Native

Function PressKey(Int keyCode, Float seconds = 0.1) Global
  HoldKey(keyCode)
  SedgeHold(seconds)
  ReleaseKey(keyCode)
EndFunction

Function PressControl(String control, Float seconds = 0.1) Global
  {Presses the key of a control such as "Jump".}
  PressKey(SedgeKeyOf(control), seconds)
EndFunction

Function Sleep(Float hours, ObjectReference bed = None, Float interruptedAfter = -1.0) Global
  {Moves the game's clock on, between the events of falling asleep and waking.}
  SedgeStartRest(True, bed, hours)
  SedgeEndRest(True, bed, hours, interruptedAfter)
EndFunction

Function Wait(Float hours, Float interruptedAfter = -1.0) Global
  {As Sleep, but standing. Skyrim has no events for it but those of its menu.}
  SedgeStartRest(False, None, hours)
  SedgeEndRest(False, None, hours, interruptedAfter)
EndFunction

Bool Function Craft(ConstructibleObject recipe) Global
  {Makes it, if its conditions hold and the player carries its parts.}
  Bool isMade = SedgeCraft(recipe)
  Settle()
  Return isMade
EndFunction

Function CompleteResearch(Form project) Global Native
{Completes one of Starfield's research projects, at no cost.}

Function LookAt(ObjectReference target) Global Native
{Puts a reference, or None, under the crosshair.}

String Function Talk(Actor speaker) Global
  {Begins a conversation, and returns the greeting. If the speaker has just begun one, it returns how that began.}
  SedgeTalk(speaker)
  Return SedgeListen()
EndFunction

String Function UseTerminal(Form terminalOrReference) Global
  {Opens a terminal, or the one on a holotape, and returns the text of its first screen.}
  SedgeUseTerminal(terminalOrReference)
  Return SedgeListen()
EndFunction

String[] Function Choices() Global
  {The prompts or menu items on offer now, in order. With no conversation or terminal open, they are what perks offer
  to do with the reference that the player looks at.}
  SedgeAwaitTurn()
  Return SedgeChoices()
EndFunction

String Function Choose(String part) Global
  {Picks the choice with this text or editor id, or with this in its text, and returns all that is then said or shown.
  If it is not on offer, the test fails with the reason.}
  SedgeAwaitTurn()
  SedgeChoose(part)
  Return SedgeListen()
EndFunction

Function Leave() Global
  {Ends the conversation, or closes the terminal.}
  SedgeAwaitTurn()
  SedgeLeave()
  SedgeListen()
EndFunction

Bool Function WasSaid(String part) Global Native
{Whether anyone has said this, in any letter case: in a conversation, in a scene or to nobody.}

Function SetCameraState(Int cameraState) Global Native

Function RaiseAnimationEvent(ObjectReference source, String eventName) Global Native
Function RaiseActorAction(Int actionType, Actor performer, Form source = None, Int slot = 1) Global Native
{For SKSE's OnActorAction.}

Function SetWeather(Int classification, Weather chosen = None) Global Native
{0 is pleasant, 1 cloudy, 2 rainy and 3 snowy. A chosen weather is given that classification.}

Function OpenMenu(String menuName) Global Native
{Most menus pause the game, and with it Utility.Wait and updates.}

Function CloseMenu(String menuName) Global Native

Function AnswerMessage(Int button, Message box = None) Global Native
{Queues the button, counted from 0, that the player will press in this message box, or in the next with a choice.
With no box, it also picks an entry of UIExtensions' next list or wheel, which -1 cancels.}

Function AnswerText(String text) Global Native
{Queues what the player will type into UIExtensions' next text entry menu. Empty text accepts what it starts with.}

Int Function NotificationCount() Global Native
{How many notifications, messages and message boxes have been shown.}

String Function Notification(Int index = -1) Global Native
{The text of one of them, counted from 0; -1 is the latest.}

Bool Function WasNotified(String part) Global Native
{Whether any of them has this text, in any letter case.}

Function ClearNotifications() Global Native

Function AddKeyword(Form target, Keyword added) Global Native
Function RemoveKeyword(Form target, Keyword removed) Global Native

Function WriteDataFile(String path, String text) Global Native
{Puts a file under Data for the rest of this test. Nothing is written to disk.}

String Function ReadDataFile(String path) Global Native
{The test fails if there is no such file.}

Function Settle() Global Native
{Waits until every other script has ended or waits for a timer.}

String Function SedgeListen() Global
  SedgeAwaitTurn()
  Settle()
  Return SedgeRead()
EndFunction

Function SedgeAwaitTurn() Global Native
Function SedgeTalk(Actor speaker) Global Native
Function SedgeUseTerminal(Form terminalOrReference) Global Native
String[] Function SedgeChoices() Global Native
Function SedgeChoose(String part) Global Native
Function SedgeLeave() Global Native
String Function SedgeRead() Global Native
Bool Function SedgeCraft(ConstructibleObject recipe) Global Native
Function SedgeHold(Float seconds) Global Native
Int Function SedgeKeyOf(String control) Global Native
Function SedgeStartRest(Bool isSleep, ObjectReference bed, Float hours) Global Native
Function SedgeEndRest(Bool isSleep, ObjectReference bed, Float hours, Float interruptedAfter) Global Native
