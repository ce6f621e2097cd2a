import { asNativeScript, type BundledScripts } from './bundled';
import SedgeTest from './testing/SedgeTest.psc';

export const SKYRIM_TESTING: BundledScripts = { SedgeTest };
export const FALLOUT4_TESTING: BundledScripts = { SedgeTest: asNativeScript(SedgeTest) };
