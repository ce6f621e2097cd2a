import { asNativeScript, type BundledScripts } from './bundled';
import FALLOUT4_API from './mcm/fallout4/MCM.psc';
import SedgeMenu from './mcm/SedgeMenu.psc';
import MCM from './mcm/skyrim/MCM.psc';
import MCM_ConfigBase from './mcm/skyrim/MCM_ConfigBase.psc';
import SKI_ConfigBase from './mcm/skyrim/SKI_ConfigBase.psc';
import SKI_PlayerLoadGameAlias from './mcm/skyrim/SKI_PlayerLoadGameAlias.psc';
import SKI_QuestBase from './mcm/skyrim/SKI_QuestBase.psc';
import SKI_WidgetBase from './mcm/skyrim/SKI_WidgetBase.psc';

export const SKYRIM_MCM: BundledScripts = {
  MCM,
  MCM_ConfigBase,
  SKI_ConfigBase,
  SKI_PlayerLoadGameAlias,
  SKI_QuestBase,
  SKI_WidgetBase,
  SedgeMenu,
};
export const FALLOUT4_MCM: BundledScripts = { MCM: FALLOUT4_API, SedgeMenu: asNativeScript(SedgeMenu) };

/** The game runs the installed SkyUI and MCM, whatever stubs a mod was compiled against; a world runs ours. */
export const STANDS_IN_AT_RUN_TIME: ReadonlySet<string> = new Set(
  Object.keys(SKYRIM_MCM).map((name) => name.toLowerCase()),
);
