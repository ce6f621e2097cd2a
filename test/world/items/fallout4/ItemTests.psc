Scriptname ItemTests extends SedgeTest

Actor ana
String heard

Function SetUp()
  ana = NewActor("Ana")
EndFunction

Event ObjectReference.OnItemAdded(ObjectReference sender, Form item, Int count, ObjectReference itself, \
    ObjectReference source)
  heard += "added " + count + ";"
EndEvent

Event Actor.OnItemEquipped(Actor sender, Form base, ObjectReference itself)
  heard += "on;"
EndEvent

Function TestItemEventsNeedAFilter()
  Armor vest = SedgeWorld.NewArmor(41)
  RegisterForRemoteEvent(ana, "OnItemAdded")
  RegisterForRemoteEvent(ana, "OnItemEquipped")
  ana.AddItem(vest, 1)
  AddInventoryEventFilter(None)
  ana.AddItem(vest, 2)
  ana.EquipItem(vest)
  Settle()
  AssertEqualString(heard, "added 2;on;")
  AssertEqualForm(ana.GetWornItem(11).item, vest)
  AssertEqualInt(ana.GetItemCount(None), 3)
  ana.RemoveItem(vest, -1)
  AssertEqualInt(ana.GetInventoryItems().Length, 0)
EndFunction

Function TestAModNeedsOneItemToGoOn()
  Armor vest = SedgeWorld.NewArmor(41)
  ObjectMod lining = NewForm("ObjectMod") as ObjectMod
  Assert(!ana.AttachModToInventoryItem(vest, lining))
  ana.EquipItem(vest)
  Assert(ana.AttachModToInventoryItem(vest, lining))
  SaveAndReload()
  AssertEqualForm(ana.GetWornItemMods(11)[0], lining)
EndFunction
