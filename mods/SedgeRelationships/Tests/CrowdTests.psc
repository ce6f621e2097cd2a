Scriptname CrowdTests extends RelationshipsFixture

Form[] crowd
Int count
Int overhead
Int instructionsBefore
Int delaysBefore

Function GrowTo(Int size)
  {Each NPC has points and a multiplier of its own.}
  If count == 0
    crowd = Utility.CreateFormArray(1000)
  EndIf
  While count < size
    Actor npc = NewActor()
    crowd[count] = npc
    Api.ModRelationship(npc, count % 50)
    Api.SetRelationshipMulti(npc, 1, 2, count, "First")
    count += 1
  EndWhile
EndFunction

Function TestAThousandNpcsOutlastASave()
  GrowTo(1000)
  SaveAndReload()
  While count > 0
    count -= 1
    AssertEqualFloat(Api.GetRelationshipPoints(crowd[count] as Actor), count % 50)
    AssertEqualFloat(Api.GetRelationshipMulti(crowd[count] as Actor, 1, 2), count)
  EndWhile
EndFunction

Function TestACallCostsTheSameWithAThousandNpcsAsWithTen()
  GrowTo(10)
  String withTen = Costs()
  GrowTo(1000)
  AssertEqualString(Costs(), withTen)
  Debug.Trace("Instructions and delayed calls: " + withTen)
EndFunction

String Function Costs()
  Actor last = crowd[count - 1] as Actor
  Actor stranger = NewActor()
  Api.SetRelationship(last, 0, "First")
  overhead = 0
  Begin()
  overhead = Cost() as Int
  Begin()
  Api.GetRelationshipPoints(last)
  String text = "read " + Cost()
  Begin()
  Api.ModRelationship(last, 20)
  text += "; change " + Cost()
  Begin()
  Api.ModRelationship(last, 80)
  text += "; change of rank " + Cost()
  Begin()
  Api.SetRelationship(last, 150, "First")
  text += "; set " + Cost()
  Begin()
  Api.ModRelationship(stranger, 20)
  text += "; first change " + Cost()
  Return text
EndFunction

Function Begin()
  delaysBefore = DelayedCallCount()
  instructionsBefore = InstructionCount()
EndFunction

String Function Cost()
  Return (InstructionCount() - instructionsBefore - overhead) + ", " + (DelayedCallCount() - delaysBefore)
EndFunction
