Scriptname TollBridgeTest extends SedgeTest

; Filled by their names, from the plugin.
TollBridgeLedger Property TollBridgeQuest Auto
MiscObject Property Gold001 Auto

TollBridgeGate lever
ObjectReference gate
Actor traveller

Function SetUp()
  gate = NewReference()
  lever = NewScripted("TollBridgeGate") as TollBridgeGate
  lever.Ledger = TollBridgeQuest
  StubForm("ObjectReference.GetLinkedRef", gate)
  traveller = NewActor("Traveller")
  traveller.AddItem(Gold001, 25)
EndFunction

Bool Function IsOpen()
  Return gate.GetOpenState() == 1
EndFunction

Function TestPayingOpensTheGateForAWhile()
  lever.Activate(traveller)
  PassTime(1.0)
  Assert(IsOpen())
  AssertEqualInt(traveller.GetItemCount(Gold001), 15)
  PassTime(15.0)
  Assert(!IsOpen())
EndFunction

Function TestThePennilessAreToldThePrice()
  lever.Activate(NewActor("Beggar"))
  Settle()
  Assert(!IsOpen())
  AssertEqualString(CallArgument("Debug.Notification"), "The toll is 10 gold.")
EndFunction

Function TestPullingTwicePaysOnce()
  lever.Activate(traveller)
  lever.Activate(traveller)
  PassTime(20.0)
  AssertEqualInt(TollBridgeQuest.Earnings, 10)
EndFunction

Function TestTheGateClosesAfterALoad()
  lever.Activate(traveller)
  PassTime(5.0)
  SaveAndReload()
  Assert(IsOpen())
  PassTime(11.0)
  Assert(!IsOpen())
EndFunction

Function TestRegularsPayLessDownToHalf()
  AssertEqualInt(TollBridgeRates.Discounted(10, 1), 9)
  AssertEqualInt(TollBridgeRates.Discounted(10, 50), 5)
EndFunction
