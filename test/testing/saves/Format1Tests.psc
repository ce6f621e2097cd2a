Scriptname Format1Tests extends SedgeTest
{Users keep saves like this one. Never make it anew: if this fails, the change needs a migration.}

Function BeforeGame()
  StartFromSave("Format1.sedgesave")
EndFunction

Function TestTheStateIsWhole()
  Keepsake kept = FindForm("Keepsake") as Keepsake
  Actor friend = kept.Friend
  kept.First[1] = 4
  AssertEqualInt(kept.Second[1], 4)
  AssertEqualFloat(friend.Z, 3.0)
  AssertEqualFloat(friend.GetActorValue("Health"), 50.0)
  AssertEqualInt(friend.GetFactionRank(kept.Guild), 2)
  AssertEqualInt(friend.GetRelationshipRank(Game.GetPlayer()), 3)
  AssertEqualInt(friend.GetItemCount(kept.Helmet), 2)
  AssertEqualString(friend.GetWornForm(1).GetName(), "Cap")
  AssertEqualForm(kept.Guests.GetAt(0), friend)
  AssertEqualFloat(kept.Count.GetValue(), 1.5)
  AssertEqualString(StorageUtil.GetStringValue(friend, "motto"), "onward")
  Assert(!Game.IsMovementControlsEnabled())
  AssertEqualInt(kept.GetStage(), 20)
EndFunction

Function TestWhatWasWaitingGoesOn()
  SedgePlayer.PressKey(34)
  PassTime(200.0)
  SendModEvent("Knock")
  PassTime(31.0)
  AssertEqualString((FindForm("Keepsake") as Keepsake).History, "key knock faded hour knock ")
EndFunction
