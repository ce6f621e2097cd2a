Scriptname Objects extends SedgeTest

Function TestTheAutoStateAppliesWithoutItsEvent()
  Dog pet = NewScripted("Dog") as Dog
  AssertEqualString(pet.GetState(), "Awake")
  AssertEqualString(pet.History, "")
EndFunction

Function TestGotoStateRunsBothEventsAtOnce()
  Dog pet = NewScripted("Dog") as Dog
  pet.GotoState("Asleep")
  AssertEqualString(pet.History, "tired:Awake slept:Asleep ")
EndFunction

Function TestAParentsStateBeatsAChildsOverride()
  Animal pet = NewScripted("Dog") as Animal
  AssertEqualString(pet.Speak(), "dog, animal")
  pet.GotoState("ASLEEP")
  AssertEqualString(pet.Speak(), "snore")
  pet.GotoState("Undeclared")
  AssertEqualString(pet.GetState(), "Undeclared")
  AssertEqualString(pet.Speak(), "dog, animal")
EndFunction

Function TestEachScriptOfAChainHasItsOwnVariables()
  Dog pet = NewScripted("Dog") as Dog
  pet.LegCount = 5
  AssertEqualInt(pet.LegCount, 10)
  AssertEqualInt(pet.OwnLegs(), 3)
EndFunction

Function TestScriptsOnOneFormAreOneObject()
  Dog pet = NewScripted("Dog") as Dog
  Assert(!((pet as Quest) as Collar), "a failed cast is None")
  AttachScript(pet, "Collar")
  Collar sibling = (pet as Quest) as Collar
  AssertEqualInt(sibling.Size, 5)
  Assert((sibling as Quest) == (pet as Quest))
  pet.RegisterForSingleUpdate(1.0)
  PassTime(2.0)
  AssertEqualInt(sibling.Updates, 1, "an update goes to every script of the form")
EndFunction

Function TestACallOnNoneLogsAndGoesOn()
  ExpectError("Cannot call Speak() on a None object, aborting function call")
  ExpectError("Cannot get property \"LegCount\" on a None object.")
  ExpectError("Cannot set property \"LegCount\" on a None object.")
  Animal nobody
  AssertEqualString(nobody.Speak(), "")
  AssertLogged("Assigning None to a non-object variable named")
  AssertEqualInt(nobody.LegCount, 0)
  nobody.LegCount = 1
EndFunction

Function TestFallingOffTheEndWarnsAndGivesTheDefault()
  Animal pet = NewScripted("Animal") as Animal
  AssertEqualInt(pet.Forgets(True), 1)
  AssertEqualInt(pet.Forgets(False), 0)
  AssertLogged("Assigning None to a non-object variable named")
EndFunction

Int Function Depth(Int levels)
  If levels == 0
    Utility.Wait(1.0)
    Return 0
  EndIf
  Return Depth(levels - 1) + 1
EndFunction

Function TestDeepRecursionIsNoError()
  AssertEqualInt(Depth(20000), 20000)
EndFunction
