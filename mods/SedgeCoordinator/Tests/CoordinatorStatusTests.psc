Scriptname CoordinatorStatusTests extends CoordinatorTestBase

; A slot that no clothing setting uses.
Int Property SPARE_SLOT = 45 AutoReadOnly

Function SetUp()
  Parent.SetUp()
  SetHour(12.0)
EndFunction

String Function Restraints()
  {A digit each for arms, belt, collar, gag and hobble.}
  Return "" + (Api.IsPlayerArmLocked() as Int) + (Api.IsPlayerBelted() as Int) + (Api.IsPlayerCollared() as Int) \
    + (Api.IsPlayerGagged() as Int) + (Api.IsPlayerHobbled() as Int)
EndFunction

Function Check(String asKeywords, String asRestraints, Int aiVulnerability)
  {Wears one item with these keywords, and takes it off again.}
  Armor kItem = Wear(Player, SPARE_SLOT, asKeywords)
  AssertEqualString(Restraints(), asRestraints, asKeywords)
  Assert(Api.IsPlayerBound(), asKeywords)
  AssertEqualInt(Api.GetVulnerability(), aiVulnerability, asKeywords)
  Player.UnequipItem(kItem)
EndFunction

Function CheckHidden(String asKeyword, Bool abByWaist, Bool abByChest)
  Wear(Player, SPARE_SLOT, asKeyword)
  Armor kCover = Wear(Player, 49)
  AssertEqualBool(Api.IsPlayerBound(), !abByWaist, asKeyword + " under a waist covering")
  Player.UnequipItem(kCover)
  kCover = Wear(Player, 46)
  AssertEqualBool(Api.IsPlayerBound(), !abByChest, asKeyword + " under a chest covering")
  Player.UnequipItem(kCover)
  kCover = Wear(Player, 32)
  Assert(!Api.IsPlayerBound(), asKeyword + " under armour")
  Assert(Api.IsPlayerBound(True), asKeyword + " with the hidden included")
  AssertEqualInt(Api.GetVulnerability(), 0, asKeyword)
  Player.UnequipItem(kCover)
EndFunction

Function AssertClothing(Int aiLevel, Int aiVulnerability)
  AssertEqualInt(Api.GetNakedLevel(), aiLevel)
  AssertEqualInt(Api.GetVulnerability(), aiVulnerability)
  Player.UnequipAll()
EndFunction

Function TestNoOtherModIsRequired()
  AssertEqualString(Restraints(), "00000")
  Assert(!Api.IsPlayerBound(True))
  AssertClothing(Api.NS_NAKED, 15)
EndFunction

Function TestClothingLevels()
  Wear(Player, 32)
  AssertClothing(Api.NS_BOTH_COVERED, 0)
  Wear(Player, 49)
  AssertClothing(Api.NS_WAIST_COVERED, 7)
  Wear(Player, 46)
  AssertClothing(Api.NS_CHEST_COVERED, 7)
  Wear(Player, 52)
  Wear(Player, 56)
  AssertClothing(Api.NS_BOTH_COVERED, 0)
  Wear(Player, 30)
  AssertClothing(Api.NS_NAKED, 15)
EndFunction

Function TestPartialClothing()
  Wear(Player, 32, "EroticArmor")
  AssertClothing(Api.NS_BOTH_PARTIAL, 7)
  Wear(Player, 49, "EroticArmor")
  AssertClothing(Api.NS_WAIST_PARTIAL, 10)
  Wear(Player, 46, "EroticArmor")
  AssertClothing(Api.NS_CHEST_PARTIAL, 10)
  Wear(Player, 46, "EroticArmor")
  Wear(Player, 49)
  AssertClothing(Api.NS_BOTH_PARTIAL, 3)
EndFunction

Function TestARestraintIsNotClothing()
  Wear(Player, 32, "zad_Lockable")
  Wear(Player, 49, "zad_DeviousBelt")
  Wear(Player, 46, "zbfWornYoke")
  Wear(Player, 52, "zad_DeviousLegCuffs ArmorLight")
  AssertEqualInt(Api.GetNakedLevel(), Api.NS_NAKED)
EndFunction

Function TestKeywordsWithAFunctionOfTheirOwn()
  SetSetting("iUnclothed:Weights", 0)
  Check("zad_DeviousArmbinder", "10000", 20)
  Check("zad_DeviousYoke", "10000", 20)
  Check("zbfWornYoke", "10000", 20)
  Check("zbfWornWrist", "10000", 20)
  Check("zad_DeviousBelt", "01000", 10)
  Check("zbfWornBelt", "01000", 10)
  Check("zad_DeviousCollar", "00100", 25)
  Check("zbfWornCollar", "00100", 25)
  Check("zad_DeviousGag", "00010", 20)
  Check("zbfWornGag", "00010", 20)
EndFunction

Function TestHobbles()
  SetSetting("iUnclothed:Weights", 0)
  Check("zad_DeviousBoots", "00001", 10)
  Check("zbfWornWrist zbfEffectNoMove", "10001", 30)
  Check("zbfWornWrist zbfEffectSlowMove", "10001", 30)
  Check("zbfWornWrist zbfEffectNoSprint", "10000", 20)
  Check("zad_DeviousLegCuffs zbfEffectNoMove", "00001", 10)
  Check("zad_DeviousLegCuffs zbfEffectNoSprint", "00001", 10)
  Check("zad_DeviousLegCuffs zbfEffectSlowMove", "00001", 10)
  Wear(Player, 61, "zbfEffectSlowMove")
  Check("zad_DeviousLegCuffs", "00000", 10)
EndFunction

Function TestOtherRestraints()
  SetSetting("iUnclothed:Weights", 0)
  String[] sNames = StringUtil.Split("zad_DeviousArmCuffs zad_DeviousGloves zad_DeviousPiercingsVaginal " \
    + "zad_DeviousBlindfold zad_DeviousHood zbfWornBlindfold zbfWornHood zad_DeviousBra zbfWornBra zad_DeviousClamps " \
    + "zad_DeviousPiercingsNipple zad_DeviousCorset zad_DeviousHarness zad_DeviousSuit", " ")
  AssertEqualInt(sNames.Length, 14)
  Int iIndex = 0
  While iIndex < sNames.Length
    Check(sNames[iIndex], "00000", 10)
    iIndex += 1
  EndWhile
  Check("zad_DeviousGloves zad_DeviousArmCuffs zad_DeviousHood", "00000", 20)
EndFunction

Function TestClothingHidesRestraints()
  CheckHidden("zad_DeviousBelt", True, False)
  CheckHidden("zad_DeviousPiercingsVaginal", True, False)
  CheckHidden("zad_DeviousBra", False, True)
  CheckHidden("zad_DeviousClamps", False, True)
  CheckHidden("zad_DeviousPiercingsNipple", False, True)
  CheckHidden("zad_DeviousCorset", False, False)
  CheckHidden("zad_DeviousHarness", False, False)
EndFunction

Function TestWhatClothingDoesNotHide()
  Wear(Player, 32, "EroticArmor")
  Wear(Player, SPARE_SLOT, "zbfWornBelt")
  Assert(Api.IsPlayerBound(), "partial clothing hides nothing")
  Wear(Player, 32)
  Assert(Api.IsPlayerBelted(), "a hidden belt is still a belt")
  Wear(Player, 59, "zbfWornWrist")
  Assert(Api.IsPlayerBound(False, True))
EndFunction

Function TestNightAndTheLeashAddToVulnerability()
  Wear(Player, 32)
  SetHour(19.5)
  AssertEqualInt(Api.GetVulnerability(), 0)
  SetHour(20.1)
  AssertEqualInt(Api.GetVulnerability(), 5)
  SetHour(4.5)
  AssertEqualInt(Api.GetVulnerability(Player), 5)
  SetHour(5.1)
  Api.SetLeashTarget(NewActor("Guard"))
  SaveAndReload()
  AssertEqualInt(Api.GetVulnerability(), 10)
EndFunction

Function TestVulnerabilityIsASumUpTo100()
  Wear(Player, SPARE_SLOT, "zbfWornCollar zbfWornGag zbfWornWrist zbfWornHood")
  AssertEqualInt(Api.GetVulnerability(), 90)
  Wear(Player, 37, "zad_DeviousBoots zad_DeviousGloves")
  AssertEqualInt(Api.GetVulnerability(), 100)
  AssertEqualInt(Api.GetVulnerability(NewActor()), 0)
  AssertLogged("only the player has one")
EndFunction

Function TestWeaponLevelFallsAsThePlayerRises()
  AssertEqualInt(Api.GetWeaponLevel(), 0)
  Weapon kDagger = NewForm("Weapon") as Weapon
  kDagger.SetBaseDamage(4)
  Player.AddItem(kDagger)
  Player.EquipItem(kDagger)
  AssertEqualInt(Api.GetWeaponLevel(), 44)
  SedgeWorld.SetLevel(Player, 50)
  AssertEqualInt(Api.GetWeaponLevel(), 11)
EndFunction

Function TestOnlyAHostileSpellIsAWeapon()
  Spell kSpell = NewForm("Spell") as Spell
  Player.AddSpell(kSpell)
  Player.EquipSpell(kSpell, 0)
  StubInt("Spell.GetMagickaCost", 14)
  StubBool("Spell.IsHostile", False)
  AssertEqualInt(Api.GetWeaponLevel(), 0)
  StubBool("Spell.IsHostile", True)
  AssertEqualInt(Api.GetWeaponLevel(), 58)
EndFunction
