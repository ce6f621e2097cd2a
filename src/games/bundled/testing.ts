import { asNativeScript, type BundledScripts } from './bundled';
import SedgeTest from './testing/SedgeTest.psc';

/** What every test extends, in lower case. */
export const TEST_BASE = 'sedgetest';

export const SKYRIM_TESTING: BundledScripts = { SedgeTest };
export const FALLOUT4_TESTING: BundledScripts = { SedgeTest: asNativeScript(SedgeTest) };
