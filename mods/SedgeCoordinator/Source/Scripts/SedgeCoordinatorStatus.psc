Scriptname SedgeCoordinatorStatus extends SedgeCoordinatorPart Hidden
{Reads the player's state from the game, and stores nothing. A child reads as clothed, free and not vulnerable.}

SedgeCoordinatorGear Property Gear Auto
SedgeCoordinatorLeash Property Leash Auto

; How well a part of the body is covered.
Int Property BARE = 0 AutoReadOnly
Int Property PARTLY = 1 AutoReadOnly
Int Property FULLY = 2 AutoReadOnly

Int Property BODY_SLOT = 32 AutoReadOnly

Actor Function AdultPlayer()
  {Begins each reading of the player's gear. None if the player is a child.}
  Gear.Recheck()
  Actor kPlayer = Game.GetPlayer()
  If IsChildActor(kPlayer)
    Return None
  EndIf
  Return kPlayer
EndFunction

Bool Function IsBusy(Bool abIncludeBleedout)
  Actor kPlayer = Game.GetPlayer()
  If kPlayer.IsBleedingOut()
    Return abIncludeBleedout
  EndIf
  Return !Game.IsMovementControlsEnabled() || !kPlayer.GetPlayerControls() || kPlayer.GetCurrentScene() \
    || UI.IsMenuOpen("Dialogue Menu")
EndFunction

Int Function GetClothingLevel()
  Actor kPlayer = AdultPlayer()
  If !kPlayer
    Return NS_BOTH_COVERED
  EndIf
  Int iWaist = CoverOf(kPlayer, "Waist")
  Int iChest = CoverOf(kPlayer, "Chest")
  If iWaist == FULLY && iChest == FULLY
    Return NS_BOTH_COVERED
  ElseIf iWaist != BARE && iChest != BARE
    Return NS_BOTH_PARTIAL
  EndIf
  ; At most one is covered, and each part's COVERED is twice its PARTIAL.
  Return iWaist * NS_WAIST_PARTIAL + iChest * NS_CHEST_PARTIAL
EndFunction

Bool Function IsRestrained(Bool abIncludeHidden)
  Actor kPlayer = AdultPlayer()
  If !kPlayer || !Gear.IsBound(kPlayer)
    Return False
  EndIf
  Return abIncludeHidden \
    || Gear.IsBound(kPlayer, CoverOf(kPlayer, "Waist") == FULLY, CoverOf(kPlayer, "Chest") == FULLY)
EndFunction

ObjectReference Function GetRestrainingFurniture()
  Actor kPlayer = AdultPlayer()
  If kPlayer
    ObjectReference kSeat = kPlayer.GetFurnitureReference()
    If kSeat && Gear.Has(kSeat, "zbfFurniture")
      Return kSeat
    EndIf
  EndIf
  Return None
EndFunction

Int Function GetVulnerability(Actor akActor)
  Actor kPlayer = AdultPlayer()
  If !kPlayer
    Return 0
  ElseIf akActor && akActor != kPlayer
    Warn("GetVulnerability", "only the player has one")
    Return 0
  EndIf
  Int iWaist = CoverOf(kPlayer, "Waist")
  Int iChest = CoverOf(kPlayer, "Chest")
  Int iSum = ClothingWeight(iWaist, iChest)
  iSum += Weigh("Collared", Gear.IsCollared(kPlayer) as Int)
  iSum += Weigh("ArmsLocked", Gear.IsArmLocked(kPlayer) as Int)
  iSum += Weigh("Gagged", Gear.IsGagged(kPlayer) as Int)
  iSum += Weigh("OtherRestraint", Gear.CountOtherRestraints(kPlayer, iWaist == FULLY, iChest == FULLY))
  iSum += Weigh("Leashed", (Leash.GetTarget() != None) as Int)
  iSum += Weigh("Night", IsNight() as Int)
  Return Clamp(iSum, 0, 100)
EndFunction

Int Function GetWeaponLevel()
  Actor kPlayer = Game.GetPlayer()
  Int iPower = Larger(PowerInHand(kPlayer, True), PowerInHand(kPlayer, False))
  If iPower == 0
    Return 0
  EndIf
  Return Larger(1, 100 * iPower / (iPower + 5 + kPlayer.GetLevel() / 2))
EndFunction

Int Function PowerInHand(Actor akActor, Bool abIsLeft)
  Weapon kWeapon = akActor.GetEquippedWeapon(abIsLeft)
  If kWeapon
    Return Larger(1, kWeapon.GetBaseDamage())
  EndIf
  ; The game numbers the left hand 0 and the right 1.
  Spell kSpell = akActor.GetEquippedSpell((!abIsLeft) as Int)
  If kSpell && kSpell.IsHostile()
    Return Larger(1, kSpell.GetMagickaCost() / 2)
  EndIf
  Return 0
EndFunction

Int Function CoverOf(Actor akActor, String asPart)
  Int iCover = CoverInSlot(akActor, BODY_SLOT)
  If iCover != FULLY
    iCover = Larger(iCover, CoverInSlot(akActor, ReadSetting("i" + asPart + "1:Slots", 30, 61)))
    iCover = Larger(iCover, CoverInSlot(akActor, ReadSetting("i" + asPart + "2:Slots", 30, 61)))
  EndIf
  Return iCover
EndFunction

Int Function CoverInSlot(Actor akActor, Int aiSlot)
  Form kItem = akActor.GetWornForm(Math.LeftShift(1, aiSlot - 30))
  If !kItem || Gear.IsRestraint(kItem)
    Return BARE
  ElseIf Gear.Has(kItem, "EroticArmor")
    Return PARTLY
  EndIf
  Return FULLY
EndFunction

Int Function ClothingWeight(Int aiWaist, Int aiChest)
  Int iWhole = Weigh("Unclothed", 1)
  Int iPartial = iWhole * ReadSetting("iPartialPercent:Weights", 0, 100) / 100
  If aiWaist == aiChest
    Return ShareOf(aiWaist, iWhole, iPartial)
  EndIf
  Return ShareOf(aiWaist, iWhole, iPartial) / 2 + ShareOf(aiChest, iWhole, iPartial) / 2
EndFunction

Int Function ShareOf(Int aiCover, Int aiWhenBare, Int aiWhenPartly)
  Return OnlyIf(aiCover == BARE, aiWhenBare) + OnlyIf(aiCover == PARTLY, aiWhenPartly)
EndFunction

Int Function Weigh(String asWeight, Int aiTimes)
  If aiTimes == 0
    Return 0
  EndIf
  Return aiTimes * ReadSetting("i" + asWeight + ":Weights", 0, 100)
EndFunction

Bool Function IsNight()
  Float fDays = Utility.GetCurrentGameTime()
  Float fHour = (fDays - (fDays as Int)) * 24.0
  Return fHour >= 20.0 || fHour < 5.0
EndFunction
