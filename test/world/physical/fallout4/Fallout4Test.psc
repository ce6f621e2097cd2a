Scriptname Fallout4Test extends SedgeTest

Actor ana
String heard

Function SetUp()
  ana = NewActor("Ana")
EndFunction

Event OnHit(ObjectReference target, ObjectReference by, Form source, Projectile missile, Bool isPower, Bool isSneak, \
    Bool isBash, Bool isBlocked, String material)
  heard += "hit " + (target == ana) + " " + isSneak + ";"
EndEvent

Event OnMagicEffectApply(ObjectReference target, ObjectReference caster, MagicEffect effect)
  heard += "magic;"
EndEvent

Event OnDistanceGreaterThan(ObjectReference one, ObjectReference other, Float distance)
  heard += "far " + (distance as Int) + ";"
EndEvent

Event ObjectReference.OnItemAdded(ObjectReference sender, Form item, Int count, ObjectReference itself, \
    ObjectReference source)
  heard += "added " + count + ";"
EndEvent

Event Actor.OnItemEquipped(Actor sender, Form base, ObjectReference itself)
  heard += "on;"
EndEvent

Event Actor.OnKill(Actor sender, Actor victim)
  heard += "kill;"
EndEvent

Function TestValuesAreForms()
  ActorValue power = NewForm("ActorValue") as ActorValue
  ObjectReference generator = NewReference()
  generator.SetValue(power, 5)
  generator.ModValue(power, 2)
  ana.DamageValue(Game.GetHealthAV(), 25)
  SaveAndReload()
  AssertEqualFloat(generator.GetValue(power), 7)
  AssertEqualFloat(ana.GetValuePercentage(Game.GetHealthAV()), 0.75)
  AssertEqualFloat(ana.GetValue(power), 0)
EndFunction

Function TestAHitRegistrationFiltersAndServesOnce()
  RegisterForHitEvent(ana, Game.GetPlayer(), aiSneakFilter = 1)
  SaveAndReload()
  SedgeWorld.Hit(ana, NewActor(), isSneakAttack = True)
  SedgeWorld.Hit(ana, Game.GetPlayer())
  AssertEqualString(heard, "")
  SedgeWorld.Hit(ana, Game.GetPlayer(), isSneakAttack = True)
  SedgeWorld.Hit(ana, Game.GetPlayer(), isSneakAttack = True)
  AssertEqualString(heard, "hit True True;")
EndFunction

Function TestUnregistering()
  RegisterForHitEvent(ana)
  UnregisterForHitEvent(ana)
  RegisterForMagicEffectApplyEvent(ana)
  UnregisterForAllEvents()
  SedgeWorld.NewSpell(SedgeWorld.NewEffect("", None, True)).Cast(Game.GetPlayer(), ana)
  Settle()
  AssertEqualString(heard, "")
EndFunction

Function TestAMagicEffectRegistration()
  MagicEffect wanted = SedgeWorld.NewEffect()
  RegisterForMagicEffectApplyEvent(ana, None, wanted)
  SedgeWorld.NewSpell(SedgeWorld.NewEffect()).Cast(ana)
  Settle()
  AssertEqualString(heard, "")
  SedgeWorld.NewSpell(wanted).Cast(ana)
  Settle()
  AssertEqualString(heard, "magic;")
EndFunction

Function TestADistanceRegistration()
  RegisterForDistanceGreaterThanEvent(ana, Game.GetPlayer(), 500)
  SaveAndReload()
  ana.SetPosition(0, 400, 0)
  ana.SetPosition(0, 600, 0)
  ana.SetPosition(0, 700, 0)
  Settle()
  AssertEqualString(heard, "far 600;")
EndFunction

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

Function TestTheKillerHearsOfIt()
  RegisterForRemoteEvent(Game.GetPlayer(), "OnKill")
  ana.Kill(Game.GetPlayer())
  Settle()
  AssertEqualString(heard, "kill;")
EndFunction

Function TestLinksAreFollowedBothWays()
  Keyword owned = NewForm("Keyword") as Keyword
  ObjectReference bench = NewReference()
  ana.SetLinkedRef(bench, owned)
  NewReference().SetLinkedRef(bench, owned)
  SaveAndReload()
  AssertEqualInt(bench.GetLinkedRefChildren(owned).Length, 2)
  AssertEqualForm(bench.GetActorsLinkedToMe(owned)[0], ana)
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

Function TestLinkedLocations()
  Location farm = SedgeWorld.NewLocation()
  Location mill = SedgeWorld.NewLocation()
  Keyword route = NewForm("Keyword") as Keyword
  farm.AddLinkedLocation(mill, route)
  farm.ModifyKeywordData(route, 2)
  SaveAndReload()
  AssertEqualForm(mill.GetAllLinkedLocations(route)[0], farm)
  AssertEqualFloat(farm.GetKeywordData(route), 2)
EndFunction

Event OnPlayerTeleport()
  heard += "teleport;"
EndEvent

Event OnRadiationDamage(ObjectReference target, Bool isIngested)
  heard += "rads " + isIngested + ";"
EndEvent

Function TestTeleportsAndRadiation()
  RegisterForPlayerTeleport()
  RegisterForRadiationDamageEvent(ana)
  SaveAndReload()
  SedgeWorld.MoveToCell(Game.GetPlayer(), SedgeWorld.NewInterior())
  SedgeWorld.Irradiate(ana, True)
  SedgeWorld.Irradiate(ana, True)
  AssertEqualString(heard, "teleport;rads True;")
EndFunction

Function TestExperienceRaisesTheLevel()
  Game.RewardPlayerXP(474)
  SaveAndReload()
  AssertEqualInt(Game.GetPlayerLevel(), 2)
  Game.RewardPlayerXP(1)
  AssertEqualInt(Game.GetPlayerLevel(), 3)
EndFunction
