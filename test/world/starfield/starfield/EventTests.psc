Scriptname EventTests extends SedgeTest

String heard

Event ObjectReference.OnItemAdded(ObjectReference sender, Form item, Int count, ObjectReference itself, ObjectReference source, Int reason)
  heard += "+" + count
EndEvent

Event ObjectReference.OnItemRemoved(ObjectReference sender, Form item, Int count, ObjectReference itself, ObjectReference to, Int reason)
  heard += "-" + count
EndEvent

Event OnDistanceLessThan(ObjectReference one, ObjectReference other, Float distance, Int id)
  heard += "near " + id
EndEvent

Function TestAnEffectIsToldItsNumbers()
  Actor player = Game.GetPlayer()
  Spell glowing = SedgeWorld.NewSpell(SedgeWorld.NewEffect("Glow"), 30, 4)
  glowing.Cast(player, player)
  Settle()
  AssertLogged("starts True 4 30")
  Assert(player.DispelSpell(glowing) && player.AddSpell(glowing) && player.HasSpell(glowing))
  Settle()
  AssertLogged("ends 4")
EndFunction

Function TestItemEvents()
  AddInventoryEventFilter(None)
  RegisterForRemoteEvent(Game.GetPlayer(), "OnItemAdded")
  RegisterForRemoteEvent(Game.GetPlayer(), "OnItemRemoved")
  Game.GetPlayer().AddItem(Game.GetCredits(), 3)
  Game.GetPlayer().RemoveItem(Game.GetForm(0xF), 2)
  Settle()
  AssertEqualString(heard, "+3-2")
EndFunction

Function TestEachDistanceHasItsId()
  ObjectReference post = NewReference()
  post.SetPosition(900, 0, 0)
  RegisterForDistanceLessThanEvent(Game.GetPlayer(), post, 50, 1)
  RegisterForDistanceLessThanEvent(Game.GetPlayer(), post, 50, 2)
  UnregisterForDistanceEvents(Game.GetPlayer(), post, 1)
  Game.GetPlayer().MoveTo(post)
  Settle()
  AssertEqualString(heard, "near 2")
EndFunction
