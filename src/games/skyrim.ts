import engineApi from './api/skyrim.txt';
import { indexBundled } from './bundled/bundled';
import { COORDINATOR } from './bundled/coordinator';
import { SKYRIM_LIBRARIES } from './bundled/libraries';
import { SKYRIM_MCM } from './bundled/mcm';
import { RELATIONSHIPS } from './bundled/relationships';
import { SKYRIM_TESTING } from './bundled/testing';
import { SKYRIM_WORLD } from './bundled/world';
import { flagTable, simpleFlag } from './flags';
import type { GameProfile } from './profile';

export const SKYRIM: GameProfile = {
  id: 'skyrim',
  title: 'Skyrim',
  projectName: 'sse',
  syntax: { extended: false, guards: false, signedLiterals: true, orderedFlags: true, dynamicArrays: false },
  rules: {
    rootScript: undefined,
    voidIsNone: true,
    hoistsLocals: true,
    oversizedIntegers: true,
    strictDeclarations: false,
    sealedNativeScripts: false,
    deepConst: false,
    matchingStructs: false,
  },
  emission: {
    convertsOperandsLast: true,
    convertsToNone: true,
    resetsLocals: false,
    reusesTemporariesEagerly: true,
    optimizesCopies: false,
  },
  runtime: { deepestStack: undefined, registersScripts: false },
  pex: { gameNumber: 1, majorVersion: 3, minorVersion: 2 },
  largestArray: 128,
  flagsFileName: 'TESV_Papyrus_Flags.flg',
  flags: flagTable([
    simpleFlag('Hidden', 0, ['script', 'property']),
    simpleFlag('Conditional', 1, ['script', 'variable']),
  ]),
  engineApi,
  bundledScripts: indexBundled(SKYRIM_TESTING, SKYRIM_WORLD, SKYRIM_LIBRARIES, SKYRIM_MCM, RELATIONSHIPS, COORDINATOR),
  install: {
    steamFolders: ['Skyrim Special Edition', 'Skyrim', 'SkyrimVR'],
    // SKSE installs its scripts in the first; the Special Edition's own are in the second.
    sourceFolders: ['Data/Scripts/Source', 'Data/Source/Scripts'],
    master: 'Skyrim.esm',
    telltaleScripts: ['SKSE', 'Apparatus', 'TreeObject'],
    modSourceFolder: 'Source/Scripts',
  },
};
