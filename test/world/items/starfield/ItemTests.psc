Scriptname ItemTests extends SedgeTest

String heard

Event ObjectReference.OnItemAdded(ObjectReference sender, Form item, Int count, ObjectReference itself, \
    ObjectReference source, Int reason)
  heard += count + " for reason " + reason
EndEvent

Function TestItemEventsEndWithAReasonForTheTransfer()
  RegisterForRemoteEvent(Game.GetPlayer(), "OnItemAdded")
  AddInventoryEventFilter(None)
  Game.GetPlayer().AddItem(NewForm("MiscObject"), 3)
  Settle()
  AssertEqualString(heard, "3 for reason 0")
EndFunction
