import engineApi from './api/skyrim.txt';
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
    voidFitsReferences: true,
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
  runtime: { deepestStack: undefined, registersScripts: false, comparesElements: true, returnsNoneForEmpty: true },
  pex: { gameNumber: 1, majorVersion: 3, minorVersion: 2 },
  largestArray: 128,
  flagsFileName: 'TESV_Papyrus_Flags.flg',
  flags: flagTable([
    simpleFlag('Hidden', 0, ['script', 'property']),
    simpleFlag('Conditional', 1, ['script', 'variable']),
  ]),
  engineApi,
  extender: 'SKSE',
  compilerNamesGame: false,
  install: {
    steamFolders: ['Skyrim Special Edition', 'Skyrim', 'SkyrimVR'],
    // SKSE installs its scripts in the first; the Special Edition's own are in the second.
    sourceFolders: ['Data/Scripts/Source', 'Data/Source/Scripts'],
    sourceArchives: ['Data/Scripts.zip'],
    master: 'Skyrim.esm',
    telltaleScripts: ['SKSE', 'Apparatus', 'TreeObject'],
    modSourceFolder: 'Source/Scripts',
  },
};
