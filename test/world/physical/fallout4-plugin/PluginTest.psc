Scriptname PluginTest extends SedgeTest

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

Function TestAWorkshopKnowsItsResources()
  ActorValue food = FindForm("Food") as ActorValue
  ObjectReference bench = NewReference()
  ObjectReference crop = bench.PlaceAtMe(FindForm("Corn"))
  crop.SetLinkedRef(bench, Game.GetForm(0x54BA6) as Keyword)
  AssertEqualFloat(crop.GetValue(food), 0.5)
  AssertEqualFloat(bench.GetValue(FindForm("Cheer") as ActorValue), 50)
  AssertEqualInt(bench.GetWorkshopResourceObjects(food, 1).Length, 0)
  crop.DamageValue(food, 0.25)
  AssertEqualForm(bench.GetWorkshopResourceObjects(food, 1)[0], crop)
  AssertEqualFloat(bench.GetWorkshopResourceDamage(food), 0.25)
EndFunction

Function TestJunkIsCountedByItsComponents()
  Actor player = Game.GetPlayer()
  player.AddItem(FindForm("Can"), 4)
  AssertEqualInt(player.GetComponentCount(FindForm("Steel")), 8)
  player.RemoveItemByComponent(FindForm("Steel"), 3)
  AssertEqualInt(player.GetItemCount(FindForm("Can")), 2)
  AssertEqualForm((FindForm("Rifle") as Weapon).GetAmmo(), FindForm("Round"))
EndFunction

Function TestAPerkKnowsItsRanks()
  Perk tinker = FindForm("Tinker") as Perk
  Assert(tinker.GetLevel() == 5 && tinker.GetNumRanks() == 2)
  AssertEqualForm(tinker.GetNextPerk(), FindForm("Engineer"))
EndFunction
