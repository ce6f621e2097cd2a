import { asNativeScript, type BundledScripts } from './bundled';
import SedgeWorld from './world/SedgeWorld.psc';

export const SKYRIM_WORLD: BundledScripts = { SedgeWorld };
export const FALLOUT4_WORLD: BundledScripts = { SedgeWorld: asNativeScript(SedgeWorld) };
