import engineApi from './api/fallout4.txt';
import { combinedFlag, flagTable, simpleFlag } from './flags';
import type { GameProfile } from './profile';

const COLLAPSED_ON_REF = simpleFlag('CollapsedOnRef', 3, ['group']);
const COLLAPSED_ON_BASE = simpleFlag('CollapsedOnBase', 4, ['group']);

export const FALLOUT4: GameProfile = {
  id: 'fallout4',
  title: 'Fallout 4',
  projectName: 'fo4',
  syntax: { extended: true, guards: false, signedLiterals: false, orderedFlags: false, dynamicArrays: true },
  rules: {
    rootScript: 'ScriptObject',
    voidIsNone: false,
    voidFitsReferences: true,
    hoistsLocals: false,
    oversizedIntegers: false,
    strictDeclarations: true,
    sealedNativeScripts: false,
    deepConst: true,
    matchingStructs: false,
  },
  emission: {
    convertsOperandsLast: false,
    convertsToNone: false,
    resetsLocals: true,
    reusesTemporariesEagerly: false,
    optimizesCopies: true,
  },
  // The game has a limit on depth; its size is a guess.
  runtime: { deepestStack: 10_000, registersScripts: true, comparesElements: false, returnsNoneForEmpty: false },
  pex: { gameNumber: 2, majorVersion: 3, minorVersion: 9 },
  largestArray: 128,
  flagsFileName: 'Institute_Papyrus_Flags.flg',
  flags: flagTable([
    simpleFlag('Hidden', 0, ['script', 'property', 'structvar']),
    simpleFlag('Conditional', 1, ['script', 'variable']),
    simpleFlag('Default', 2, ['script']),
    COLLAPSED_ON_REF,
    COLLAPSED_ON_BASE,
    combinedFlag('Collapsed', [COLLAPSED_ON_REF, COLLAPSED_ON_BASE]),
    simpleFlag('Mandatory', 5, ['property']),
  ]),
  engineApi,
  extender: 'F4SE',
  compilerNamesGame: true,
  install: {
    steamFolders: ['Fallout 4', 'Fallout 4 VR'],
    // F4SE installs its scripts in the second, and they must come before the game's.
    sourceFolders: ['Data/Scripts/Source/User', 'Data/Scripts/Source', 'Data/Scripts/Source/Base'],
    sourceArchives: ['Base', 'DLC01', 'DLC02', 'DLC03', 'DLC04', 'DLC05', 'DLC06', 'CreationClub'].map(
      (part) => `Data/Scripts/Source/${part}/${part}.zip`,
    ),
    master: 'Fallout4.esm',
    telltaleScripts: ['F4SE', 'Holotape'],
    modSourceFolder: 'Scripts/Source/User',
  },
};
