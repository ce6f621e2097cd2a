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

Function TestAnInventoryIsWorthAndWeighsTheSumOfItsItems()
  Form can = NewForm("MiscObject")
  can.SetWeight(0.5)
  can.SetGoldValue(4)
  ana.AddItem(can, 3)
  Assert(ana.GetInventoryWeight() == 1.5 && ana.GetInventoryValue() == 12 && ana.GetInventoryItems()[0] == can)
EndFunction

Function TestModsComeOffAReferenceOneByOneOrAllAtOnce()
  ObjectReference rifle = NewReference(NewForm("Weapon"))
  ObjectMod scope = NewForm("ObjectMod") as ObjectMod
  ObjectMod stock = NewForm("ObjectMod") as ObjectMod
  Assert(rifle.AttachMod(scope) && rifle.AttachMod(stock))
  rifle.RemoveMod(scope)
  Assert(rifle.GetAllMods().Length == 1 && rifle.GetAllMods()[0] == stock)
  rifle.RemoveAllMods()
  AssertEqualInt(rifle.GetAllMods().Length, 0)
EndFunction

Function TestModsComeOffACarriedItemOneByOneOrAllAtOnce()
  Armor vest = SedgeWorld.NewArmor(41)
  ObjectMod lining = NewForm("ObjectMod") as ObjectMod
  ana.EquipItem(vest)
  ana.AttachModToInventoryItem(vest, lining)
  ana.AttachModToInventoryItem(vest, NewForm("ObjectMod") as ObjectMod)
  ana.RemoveModFromInventoryItem(vest, lining)
  AssertEqualInt(ana.GetWornItemMods(11).Length, 1)
  ana.RemoveAllModsFromInventoryItem(vest)
  AssertEqualInt(ana.GetWornItemMods(11).Length, 0)
EndFunction

Function TestWeaponsAreInTheSlotsAfterArmorAndThereAre44InAll()
  Form sword = NewForm("Weapon")
  ana.EquipItem(sword)
  Assert(ana.GetWornItem(33).item == sword && !ana.GetWornItem(43).item)
  Assert(!ana.GetWornItem(44) && !ana.GetWornItem(-1))
EndFunction

Function TestOnlyWhatIsWornHasSlots()
  Form vest = NewForm("Armor")
  Form can = NewForm("MiscObject")
  vest.SetSlotMask(Form.GetMaskForSlot(31))
  Assert(vest.AddSlotToMask(0x5) == 0x7 && vest.RemoveSlotFromMask(0x1) == 0x6 && vest.GetSlotMask() == 0x6)
  can.SetSlotMask(0x2)
  Assert(can.AddSlotToMask(0x1) == 0 && can.GetSlotMask() == 0)
EndFunction

Function TestWithNoFilterLeftNothingIsHeard()
  Form can = NewForm("MiscObject")
  RegisterForRemoteEvent(ana, "OnItemAdded")
  AddInventoryEventFilter(can)
  RemoveInventoryEventFilter(can)
  ana.AddItem(can)
  AddInventoryEventFilter(None)
  RemoveAllInventoryEventFilters()
  ana.AddItem(can)
  Settle()
  AssertEqualString(heard, "")
EndFunction
