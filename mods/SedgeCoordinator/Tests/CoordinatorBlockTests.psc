Scriptname CoordinatorBlockTests extends CoordinatorTestBase

String Function Disabled()
  {The controls that the game has off.}
  String sOff = ""
  sOff += NameUnless(Game.IsFastTravelEnabled(), "FastTravel")
  sOff += NameUnless(Game.IsMovementControlsEnabled(), "Movement")
  sOff += NameUnless(Game.IsFightingControlsEnabled(), "Fighting")
  sOff += NameUnless(Game.IsCamSwitchControlsEnabled(), "CameraSwitch")
  sOff += NameUnless(Game.IsLookingControlsEnabled(), "Looking")
  sOff += NameUnless(Game.IsSneakingControlsEnabled(), "Sneaking")
  sOff += NameUnless(Game.IsMenuControlsEnabled(), "Menu")
  sOff += NameUnless(Game.IsActivateControlsEnabled(), "Activate")
  sOff += NameUnless(Game.IsJournalControlsEnabled(), "Journal")
  Return sOff
EndFunction

String Function NameUnless(Bool abIsEnabled, String asName)
  If abIsEnabled
    Return ""
  EndIf
  Return asName
EndFunction

Function AssertRate(String asRate, Float afExpected)
  AssertEqualFloat(Player.GetActorValue(asRate), afExpected, 0.0001, asRate)
EndFunction

Function TestEachControlIsBlockedAndRestoredAlone()
  Api.BlockFastTravel()
  AssertEqualString(Disabled(), "FastTravel")
  Api.RestoreFastTravel()
  Api.BlockMovement()
  AssertEqualString(Disabled(), "Movement")
  Api.RestoreMovement()
  Api.BlockFighting()
  AssertEqualString(Disabled(), "Fighting")
  Api.RestoreFighting()
  Api.BlockCameraSwitch()
  AssertEqualString(Disabled(), "CameraSwitch")
  Api.RestoreCameraSwitch()
  Api.BlockLooking()
  AssertEqualString(Disabled(), "Looking")
  Api.RestoreLooking()
  Api.BlockSneaking()
  AssertEqualString(Disabled(), "Sneaking")
  Api.RestoreSneaking()
  Api.BlockMenu()
  AssertEqualString(Disabled(), "Menu")
  Api.RestoreMenu()
  Api.BlockActivate()
  AssertEqualString(Disabled(), "Activate")
  Api.RestoreActivate()
  Api.BlockJournal()
  AssertEqualString(Disabled(), "Journal")
  Api.RestoreJournal()
  AssertEqualString(Disabled(), "")
EndFunction

Function TestBlocksAreCounted()
  Api.BlockMovement()
  Api.BlockMovement()
  Api.BlockFighting()
  Api.RestoreMovement()
  AssertEqualString(Disabled(), "MovementFighting")
  Api.RestoreMovement()
  AssertEqualString(Disabled(), "Fighting")
EndFunction

Function TestACountNeverGoesBelowZero()
  Api.RestoreMovement()
  Api.RestoreHealthRegen()
  Api.DisableStamina(False)
  AssertLogged("Movement is not blocked")
  Api.BlockMovement()
  Api.BlockHealthRegen()
  Api.DisableStamina()
  AssertEqualString(Disabled(), "Movement")
  AssertRate("HealRate", 0.007)
  AssertRate("StaminaRate", 0.0)
EndFunction

Function TestASurplusRestoreLeavesTheGamesOwnBlock()
  Game.EnableFastTravel(False)
  Api.RestoreFastTravel()
  AssertEqualString(Disabled(), "FastTravel")
EndFunction

Function TestABlockOutlastsAModThatEnablesEverything()
  Api.BlockFighting()
  Api.BlockFastTravel()
  Game.EnablePlayerControls()
  Game.EnableFastTravel()
  PassTime(1.2)
  AssertEqualString(Disabled(), "FastTravelFighting")
  Game.EnablePlayerControls()
  PassTime(1.2)
  AssertEqualString(Disabled(), "FastTravelFighting")
EndFunction

Function TestRegenerationIsSlowedButNotStopped()
  Api.BlockHealthRegen()
  AssertRate("HealRate", 0.007)
  AssertRate("MagickaRate", 3.0)
  Api.BlockMagickaRegen()
  AssertRate("MagickaRate", 0.03)
  AssertRate("StaminaRate", 5.0)
  Api.BlockStaminaRegen()
  AssertRate("StaminaRate", 0.05)
  AssertEqualFloat(Player.GetActorValuePercentage("Stamina"), 1.0)
  Api.RestoreHealthRegen()
  Api.RestoreMagickaRegen()
  Api.RestoreStaminaRegen()
  AssertRate("HealRate", 0.7)
  AssertRate("MagickaRate", 3.0)
  AssertRate("StaminaRate", 5.0)
EndFunction

Function TestBothSpellingsShareOneCount()
  Api.BlockMagicaRegen()
  Api.BlockMagickaRegen()
  Api.RestoreMagickaRegen()
  AssertRate("MagickaRate", 0.03)
  Api.RestoreMagicaRegen()
  AssertRate("MagickaRate", 3.0)
  Api.DisableMagica()
  AssertRate("MagickaRate", 0.0)
  Api.DisableMagicka(False)
  AssertRate("MagickaRate", 3.0)
EndFunction

Function TestAnotherModsChangeToTheRateIsKept()
  Api.BlockStaminaRegen()
  Player.ModActorValue("StaminaRate", 2.0)
  PassTime(1.2)
  AssertRate("StaminaRate", 0.07)
  Player.ModActorValue("StaminaRate", -8.0)
  PassTime(1.2)
  Api.RestoreStaminaRegen()
  AssertRate("StaminaRate", -1.0)
EndFunction

Function TestDisablingEmptiesTheValueAndKeepsItEmpty()
  Api.DisableMagicka()
  AssertEqualFloat(Player.GetActorValue("Magicka"), 0.0)
  Assert(Player.GetActorValue("Stamina") > 0.0)
  Api.DisableStamina()
  Player.RestoreActorValue("Stamina", 50.0)
  PassTime(1.2)
  AssertEqualFloat(Player.GetActorValue("Stamina"), 0.0)
EndFunction

Function TestDisablingIsCountedApartFromBlocking()
  Api.BlockMagickaRegen()
  Api.DisableMagicka()
  Api.DisableMagicka()
  Api.DisableMagicka(False)
  AssertRate("MagickaRate", 0.0)
  Api.DisableMagicka(False)
  AssertRate("MagickaRate", 0.03)
EndFunction

Function TestASaveKeepsTheCounts()
  Api.BlockSneaking()
  Api.BlockSneaking()
  Api.BlockHealthRegen()
  SaveAndReload()
  Api.RestoreSneaking()
  AssertEqualString(Disabled(), "Sneaking")
  AssertRate("HealRate", 0.007)
  Api.RestoreSneaking()
  Api.RestoreHealthRegen()
  AssertEqualString(Disabled(), "")
  AssertRate("HealRate", 0.7)
EndFunction

Function TestOnlyRestrainingFurnitureIsReportedOrLocked()
  AssertEqualForm(Api.GetBdsmFurniture(), None)
  SeatPlayer("")
  AssertEqualForm(Api.GetBdsmFurniture(), None)
  Api.SetBdsmFurnitureLocked()
  AssertEqualString(Disabled(), "")
  AssertLogged("the player is in no such furniture")
EndFunction

Function TestALockedPilloryBlocksTheInventory()
  ObjectReference kPillory = SeatPlayer("zbfFurniture")
  AssertEqualForm(Api.GetBdsmFurniture(), kPillory)
  Api.SetBdsmFurnitureLocked()
  Api.SetBdsmFurnitureLocked()
  Api.BlockMenu()
  Api.RestoreMenu()
  Api.RestoreMenu()
  SaveAndReload()
  PassTime(1.2)
  AssertEqualString(Disabled(), "Menu")
  Api.SetBdsmFurnitureLocked(False)
  AssertEqualString(Disabled(), "")
EndFunction

Function TestLeavingThePilloryUnlocksIt()
  SeatPlayer("zbfFurniture")
  Api.SetBdsmFurnitureLocked()
  SeatPlayer("")
  PassTime(1.2)
  AssertEqualString(Disabled(), "")
EndFunction
