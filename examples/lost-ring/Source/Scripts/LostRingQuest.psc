Scriptname LostRingQuest extends Quest

Spell Property Dowsing Auto
Perk Property FishersFriend Auto
MiscObject Property Gold001 Auto
MiscObject Property MarensRing Auto

Function Accept()
  Game.GetPlayer().AddSpell(Dowsing)
  SetObjectiveDisplayed(10)
  If Game.GetPlayer().GetItemCount(MarensRing) > 0
    SetStage(20)
  EndIf
EndFunction

Function Find()
  SetObjectiveCompleted(10)
  SetObjectiveDisplayed(20)
EndFunction

Function Reward()
  Actor player = Game.GetPlayer()
  player.RemoveItem(MarensRing)
  player.RemoveSpell(Dowsing)
  player.AddItem(Gold001, 50)
  player.AddPerk(FishersFriend)
  SetObjectiveCompleted(20)
EndFunction
