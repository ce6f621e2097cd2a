import { asNativeScript, type BundledScripts } from './bundled';
import { PAPYRUS_UTIL } from './libraries/papyrus-util';
import SedgePlayer from './libraries/SedgePlayer.psc';

export const SKYRIM_LIBRARIES: BundledScripts = { SedgePlayer, ...PAPYRUS_UTIL };
export const FALLOUT4_LIBRARIES: BundledScripts = { SedgePlayer: asNativeScript(SedgePlayer) };
