Scriptname CollectionTests extends SedgeTest

RefCollectionAlias squad
RefCollectionAlias posts
Actor ana
ObjectReference crate

Function SetUp()
  Quest patrol = FindForm("Patrol") as Quest
  squad = patrol.GetAlias(0) as RefCollectionAlias
  posts = patrol.GetAlias(1) as RefCollectionAlias
  ana = NewActor()
  crate = NewReference()
  ObjectReference[] members = new ObjectReference[2]
  members[0] = ana
  members[1] = crate
  squad.AddArray(members)
EndFunction

Function TestMembers()
  Assert(squad.GetAt(1) == crate && squad.GetActorAt(0) == ana && !squad.GetActorAt(1))
  posts.AddRefCollection(squad)
  squad.RemoveAll()
  Assert(posts.GetCount() == 2 && squad.GetCount() == 0)
EndFunction

Function TestWhatItDoesToEveryReference()
  squad.DisableAll()
  Assert(ana.IsDisabled() && crate.IsDisabled())
  squad.EnableAll()
  squad.BlockActivation()
  ObjectReference marker = NewReference()
  marker.SetPosition(500, 0, 0)
  squad.MoveAllTo(marker)
  Assert(!crate.IsDisabled() && crate.IsActivationBlocked() && crate.GetPositionX() == 500)
  squad.KillAll()
  Assert(ana.IsDead())
  squad.ResetAll()
  Assert(!ana.IsDead())
EndFunction

Function TestWhatItDoesToActorsAlone()
  Faction guild = NewForm("Faction") as Faction
  ActorValue luck = NewForm("ActorValue") as ActorValue
  squad.AddToFaction(guild)
  Assert(ana.IsInFaction(guild))
  squad.RemoveFromFaction(guild)
  Assert(!ana.IsInFaction(guild))
  squad.AddToFaction(guild)
  squad.RemoveFromAllFactions()
  squad.SetValue(luck, 7)
  squad.SetEssential()
  squad.StartCombatAll(Game.GetPlayer())
  squad.EvaluateAll()
  Assert(!ana.IsInFaction(guild) && ana.GetValue(luck) == 7 && crate.GetValue(luck) == 0)
  Assert(ana.IsEssential() && ana.IsInCombat() && CallCount("Actor.EvaluatePackage") == 1)
EndFunction

Function TestProtecting()
  squad.SetProtected()
  SedgeWorld.Hit(ana, NewActor(), None, 10000.0)
  Assert(!ana.IsDead())
EndFunction

Function TestLinkingGivesFalseOnceTheTargetsRunOut()
  ObjectReference post = NewReference()
  posts.AddRef(post)
  Assert(!squad.LinkCollectionTo(posts) && ana.GetLinkedRef() == post && !crate.GetLinkedRef())
  Assert(squad.LinkCollectionTo(posts, None, True) && crate.GetLinkedRef() == post)
EndFunction
