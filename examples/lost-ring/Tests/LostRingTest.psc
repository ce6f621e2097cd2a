Scriptname LostRingTest extends SedgeTest

; Each of these is filled with the plugin's form of the same name.
Quest Property LostRing Auto
Actor Property MarenRef Auto
ObjectReference Property MarensRingRef Auto
MiscObject Property MarensRing Auto
MiscObject Property Gold001 Auto
Spell Property Dowsing Auto
Perk Property FishersFriend Auto
ConstructibleObject Property SilverLureRecipe Auto
MiscObject Property SilverLure Auto

Function AcceptTheQuest()
  Game.GetPlayer().MoveTo(MarenRef)
  AssertEqualString(SedgePlayer.Talk(MarenRef), "Mind where you step.")
  AssertEqualString(SedgePlayer.Choose("lost something"), "My mother's ring.")
  SedgePlayer.Choose("I will look for it.")
EndFunction

Function PickUpTheRing()
  MarensRingRef.Activate(Game.GetPlayer())
  Settle()
EndFunction

Function ReturnTheRing()
  SedgePlayer.Talk(MarenRef)
  AssertContains(SedgePlayer.Choose("Is this your ring?"), "It is!")
EndFunction

Function TestTheQuestFromFirstLineToLastStage()
  Actor player = Game.GetPlayer()
  AcceptTheQuest()
  AssertEqualInt(LostRing.GetStage(), 10)

  Dowsing.Cast(player)
  Settle()
  AssertEqualString(SedgePlayer.Notification(), "The ring is 10 steps away.")
  PickUpTheRing()
  AssertEqualInt(LostRing.GetStage(), 20)

  SaveAndReload()
  ReturnTheRing()
  Assert(LostRing.IsCompleted() && player.HasPerk(FishersFriend))
  AssertEqualInt(player.GetItemCount(Gold001), 50)
  AssertEqualString(SedgePlayer.Talk(MarenRef), "My friend from the shore!")
EndFunction

Function TestTheRingCanBeFoundBeforeMarenAsks()
  PickUpTheRing()
  AcceptTheQuest()
  AssertEqualInt(LostRing.GetStage(), 20)
EndFunction

Function TestARingThatWasSoldCannotBeReturned()
  AcceptTheQuest()
  PickUpTheRing()
  Game.GetPlayer().RemoveItem(MarensRing)
  SedgePlayer.Talk(MarenRef)
  AssertEqualInt(SedgePlayer.Choices().Length, 0)
EndFunction

Function TestTheRewardIsAnAbilityAndARecipe()
  Actor player = Game.GetPlayer()
  Float carryWeight = player.GetActorValue("CarryWeight")
  player.AddItem(SilverLureRecipe.GetNthIngredient(0), 2)
  Assert(!SedgePlayer.Craft(SilverLureRecipe))

  AcceptTheQuest()
  PickUpTheRing()
  ReturnTheRing()
  AssertEqualFloat(player.GetActorValue("CarryWeight"), carryWeight + 20)
  Assert(SedgePlayer.Craft(SilverLureRecipe))
  AssertEqualInt(player.GetItemCount(SilverLure), 1)
EndFunction
