Scriptname Keepsake extends Quest
{Puts a little of everything into a world. Format1.sedgesave was made from it, by the release that began that format:
sedge run Keepsake.Fill test/testing/saves --game skyrim --save test/testing/saves/Format1.sedgesave}

Int[] Property First Auto
Int[] Property Second Auto
Actor Property Friend Auto
Faction Property Guild Auto
Armor Property Helmet Auto
Spell Property Charm Auto
FormList Property Guests Auto
GlobalVariable Property Count Auto
String Property History Auto

Function Fill()
  First = new Int[2]
  Second = First
  Guild = Game.GetFormFromFile(0x1001, "Skyrim.esm") as Faction
  Guests = Game.GetFormFromFile(0x1002, "Skyrim.esm") as FormList
  Count = Game.GetFormFromFile(0x1003, "Skyrim.esm") as GlobalVariable
  Helmet = SedgeWorld.NewArmor(30)
  Charm = SedgeWorld.NewSpell(SedgeWorld.NewEffect("KeepsakeEffect"), 60)
  Friend = Game.GetPlayer().PlaceActorAtMe(Game.GetFormFromFile(0x1004, "Skyrim.esm") as ActorBase)
  Friend.SetPosition(1.0, 2.0, 3.0)
  Friend.SetActorValue("Health", 80.0)
  Friend.DamageActorValue("Health", 30.0)
  Friend.SetFactionRank(Guild, 2)
  Friend.SetRelationshipRank(Game.GetPlayer(), 3)
  Friend.AddItem(Helmet, 2)
  Friend.EquipItem(Helmet)
  Charm.Cast(Friend, Friend)
  Helmet.SetName("Cap")
  Guests.AddForm(Friend)
  Count.SetValue(1.5)
  StorageUtil.SetStringValue(Friend, "motto", "onward")
  Game.DisablePlayerControls()
  SetStage(20)
  RegisterForSingleUpdateGameTime(1.0)
  RegisterForKey(34)
  RegisterForModEvent("Knock", "OnKnock")
  SendModEvent("Knock")
EndFunction

Event OnKnock(String name, String text, Float number, Form sender)
  Utility.Wait(30.0)
  History += "knock "
EndEvent

Event OnKeyDown(Int code)
  History += "key "
EndEvent

Event OnUpdateGameTime()
  History += "hour "
EndEvent
