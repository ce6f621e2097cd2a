Scriptname RecordTests extends SedgeTest

Actor fallen

Event RefCollectionAlias.OnDeath(RefCollectionAlias sender, ObjectReference member, Actor killer)
  fallen = member as Actor
EndEvent

Function TestACollectionNamesTheMemberInItsEvents()
  RefCollectionAlias squad = (FindForm("Patrol") as Quest).GetAlias(0) as RefCollectionAlias
  Actor ana = NewActor()
  Actor bo = NewActor()
  squad.AddRef(ana)
  squad.AddRef(bo)
  squad.AddRef(ana)
  RegisterForRemoteEvent(squad, "OnDeath")
  SaveAndReload()
  Assert(squad.GetCount() == 2 && squad.Find(bo) == 1)
  squad.RemoveRef(ana)
  squad.KillAll(Game.GetPlayer())
  Settle()
  AssertEqualForm(fallen, bo)
  Assert(!ana.IsDead())
EndFunction
