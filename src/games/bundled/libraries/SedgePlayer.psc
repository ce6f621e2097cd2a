Scriptname SedgePlayer Hidden
{What a test can do as the player, and see of the screen. A function that raises events returns once their handlers
have ended or wait for a timer.}

Function OpenMenu(String menuName) Global Native
{Most menus pause the game, and with it Utility.Wait and updates.}

Function CloseMenu(String menuName) Global Native

Function AnswerMessage(Int button, Message box = None) Global Native
{Queues the button, counted from 0, that the player will press in this message box, or in the next with a choice.}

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
