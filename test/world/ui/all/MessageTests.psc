Scriptname MessageTests extends SedgeTest

Function TestANotificationIsFormatted()
  AssertEqualInt((FindForm("Paid") as Message).Show(12, 2.5, 7), 0)
  AssertEqualString(SedgePlayer.Notification(), "You paid 12 gold, +2.5% more, at 07.")
EndFunction

Function TestAnswersAreTakenInOrderByBoxesWithAChoice()
  Message choice = FindForm("Choice") as Message
  SedgePlayer.AnswerMessage(2)
  SedgePlayer.AnswerMessage(1, choice)
  SaveAndReload()
  AssertEqualInt((FindForm("Warning") as Message).Show(), 0)
  AssertEqualInt(choice.Show(), 2)
  AssertEqualInt(choice.Show(), 1)
  Utility.Wait(1) ; would never end if the box had left the game paused
EndFunction

Function TestNotificationsAreKeptInOrder()
  Debug.Notification("You are cold.")
  Debug.MessageBox("You are freezing.")
  AssertEqualInt(SedgePlayer.NotificationCount(), 2)
  AssertEqualString(SedgePlayer.Notification(0), "You are cold.")
  Assert(SedgePlayer.WasNotified("FREEZING"))
  SedgePlayer.ClearNotifications()
  Assert(!SedgePlayer.WasNotified("freezing"))
EndFunction
