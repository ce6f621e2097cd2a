import type { GameId } from '../../games/profile';

/**
 * The menus of each game. Skyrim's are those that SKSE lists, and Fallout 4's those of F4SE's source and the Creation
 * Kit's wiki. Starfield's are gathered from the game's scripts and from published mods, and may lack some.
 */
const NAMES: Readonly<Record<GameId, string>> = {
  skyrim: `BarterMenu, Book Menu, Console, Console Native UI Menu, ContainerMenu, Crafting Menu, Creation Club Menu,
    Credits Menu, Cursor Menu, CustomMenu, Debug Text Menu, Dialogue Menu, Fader Menu, FavoritesMenu, GiftMenu, HUD Menu,
    InventoryMenu, Journal Menu, Kinect Menu, LevelUp Menu, Loading Menu, Lockpicking Menu, MagicMenu, Main Menu, MapMenu,
    MessageBoxMenu, Mist Menu, Mod Manager Menu, Overlay Interaction Menu, Overlay Menu, Quantity Menu, RaceSex Menu,
    Sleep/Wait Menu, StatsMenu, TitleSequence Menu, Top Menu, Training Menu, Tutorial Menu, TweenMenu`,
  fallout4: `BarterMenu, BookMenu, ButtonBarMenu, Console, ConsoleNativeUIMenu, ContainerMenu, CookingMenu, CreditsMenu,
    CursorMenu, DialogueMenu, ExamineConfirmMenu, ExamineMenu, FaderMenu, FavoritesMenu, GenericMenu, HolotapeMenu,
    HUDMenu, LevelUpMenu, LoadingMenu, LockpickingMenu, LooksMenu, MainMenu, MessageBoxMenu, MultiActivateMenu,
    PauseMenu, PipboyHolotapeMenu, PipboyMenu, PowerArmorHUDMenu, PowerArmorModMenu, PromptMenu, RobotModMenu,
    ScopeMenu, SitWaitMenu, SleepWaitMenu, SPECIALMenu, TerminalHolotapeMenu, TerminalMenu, TerminalMenuButtons,
    VATSMenu, VignetteMenu, Workshop_CaravanMenu, WorkshopMenu`,
  starfield: `AlmanacMenu, ArmorCraftingMenu, BarterMenu, BookMenu, BoundaryMenu, BSMissionMenu, ChargenMenu, Console,
    ConsoleNativeUIMenu, ContainerMenu, CreditsMenu, CursorMenu, DataMenu, DataSlateButtons, DataSlateMenu, DialogueMenu,
    DocAcceptMenu, DrugsCraftingMenu, EndGameCreditsMenu, FaderMenu, FavoritesMenu, FoodCraftingMenu, GalaxyStarMapMenu,
    GenesisTerminalMenu, HUDMenu, HUDMessagesMenu, IndustrialCraftingMenu, InspectMenu, InventoryMenu, LoadingMenu,
    MainMenu, MarketplaceMenu, MessageBoxMenu, MissionBoard, MonocleMenu, PauseMenu, PhotoGalleryMenu, PhotoModeMenu,
    PickpocketMenu, PlayBinkMenu, PowersMenu, ResearchMenu, ScopeMenu, SecurityMenu, ShipCrewAssignMenu, ShipCrewMenu,
    ShipRefuelMenu, SitWaitMenu, SkillsMenu, SleepWaitMenu, SpaceshipEditorMenu, SpaceshipHudMenu, SpaceshipInfoMenu,
    StatusMenu, StreamingInstallMenu, TakeoffMenu, TestMenu, TextInputMenu, TitleSequenceMenu, WeaponGroupAssignmentMenu,
    WeaponsCraftingMenu, Workshop_BlueprintMenu, WorkshopBuilderMenu, WorkshopMenu, WorkshopQuickMenu, WorkshopTargetMenu`,
};

const USUALLY_UNPAUSED = 'hud|cursor|fader|dialogue|crafting|workshop|scope|vats|looks|button ?bar|loot';

/** The menus under which the game goes on, in lower case. Fallout 4's follow F4SE's notes; the rest is a guess from play. */
export const UNPAUSED: Readonly<Record<GameId, RegExp>> = {
  skyrim: new RegExp(`^(${USUALLY_UNPAUSED}) ?menu$`),
  fallout4: new RegExp(
    `^(${USUALLY_UNPAUSED}|vignette|cooking|robotmod|powerarmor(mod|hud)|prompt|sitwait|favorites)menu$`,
  ),
  starfield: new RegExp(`^(${USUALLY_UNPAUSED}|monocle|hudmessages|spaceshiphud)menu$`),
};

export function menuNames(game: GameId): string[] {
  return NAMES[game].split(/,\s+/);
}
