Scriptname ItemTests extends SedgeTest

Actor ana

Function SetUp()
  ana = NewActor("Ana")
EndFunction

Function TestAReferenceIsDroppedOnlyByItsOwnDrop()
  ObjectReference can = NewReference(NewForm("MiscObject"))
  ana.AddItem(can)
  Assert(!ana.DropObject(can) && can.GetContainer() == ana)
  can.Drop()
  Assert(can.Is3DLoaded() && ana.GetItemCount() == 0)
EndFunction

Function TestTheFirstObjectCanBeDroppedDisabled()
  Form can = NewForm("MiscObject")
  ana.AddItem(can)
  ObjectReference dropped = ana.DropFirstObject(True)
  Assert(dropped.GetBaseObject() == can && dropped.IsDisabled() && !ana.DropFirstObject())
EndFunction

Function TestOnlyAPositiveNumberOfCapsIsGivenOrTaken()
  Game.GivePlayerCaps(50)
  Game.GivePlayerCaps(-5)
  Game.RemovePlayerCaps(20)
  Game.RemovePlayerCaps(-1)
  AssertEqualInt(Game.GetPlayer().GetItemCount(Game.GetCaps()), 30)
  AssertEqualForm(Game.GetCaps(), Game.GetForm(0xF))
EndFunction

Function TestASpellInHandIsOfType24()
  ana.EquipSpell(SedgeWorld.NewSpell(), 1)
  Assert(ana.GetEquippedItemType(0) == 24 && ana.GetEquippedItemType(-1) == -1)
EndFunction
