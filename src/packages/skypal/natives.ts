import type { Feature } from '../../world/core/feature';
import { recorded } from '../../world/core/natives';

/** Its searches are not simulated, so it answers as it does with no DLL, and mods fall back on their own code. */
export const SKYPAL: Feature = { natives: recorded('SkyPal', { Has_DLL: false, Has_Version: false }) };
