Scriptname CoordinatorTestBase extends SedgeTest Hidden
{The API object, the player, and the people and things that the tests set up.}

SedgeCoordinator Property Api Auto Hidden
Actor Property Player Auto Hidden

Function SetUp()
  Api = SedgeCoordinator.Get()
  Player = Game.GetPlayer()
EndFunction

Function SetSetting(String asId, Int aiValue)
  MCM.SetModSettingInt("SedgeCoordinator", asId, aiValue)
EndFunction

Function SetHour(Float afHour)
  (Game.GetForm(0x38) as GlobalVariable).SetValue(afHour)
EndFunction

CoordinatorTestListener Function NewListener()
  Return NewScripted("CoordinatorTestListener") as CoordinatorTestListener
EndFunction

Actor Function ActorAway(Float afDistance)
  Actor kActor = NewActor()
  kActor.MoveTo(Player, afDistance)
  Return kActor
EndFunction

Function Tag(Form akForm, String asKeywords)
  {Gives a form the keywords of other mods, whose names are separated by spaces.}
  String[] sNames = StringUtil.Split(asKeywords, " ")
  Int iIndex = 0
  While asKeywords != "" && iIndex < sNames.Length
    Keyword kKeyword = Keyword.GetKeyword(sNames[iIndex])
    If !kKeyword
      kKeyword = NewForm("Keyword", sNames[iIndex]) as Keyword
    EndIf
    SedgePlayer.AddKeyword(akForm, kKeyword)
    iIndex += 1
  EndWhile
EndFunction

Armor Function Wear(Actor akActor, Int aiSlot, String asKeywords = "")
  Armor kItem = SedgeWorld.NewArmor(aiSlot)
  Tag(kItem, asKeywords)
  akActor.AddItem(kItem)
  akActor.EquipItem(kItem)
  Return kItem
EndFunction

ObjectReference Function SeatPlayer(String asKeywords)
  Form kBase = NewForm("Furniture")
  Tag(kBase, asKeywords)
  ObjectReference kSeat = NewReference(kBase)
  SedgeWorld.Sit(Player, kSeat)
  Return kSeat
EndFunction

Actor Function NewMerchant()
  Actor kMerchant = NewActor("Merchant")
  kMerchant.AddToFaction(Game.GetFormFromFile(0x51596, "Skyrim.esm") as Faction)
  Return kMerchant
EndFunction
