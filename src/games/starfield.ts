import engineApi from './api/starfield.txt';
import { FALLOUT4 } from './fallout4';
import type { GameProfile } from './profile';

export const STARFIELD: GameProfile = {
  ...FALLOUT4,
  id: 'starfield',
  title: 'Starfield',
  projectName: 'sf1',
  syntax: { ...FALLOUT4.syntax, guards: true },
  rules: { ...FALLOUT4.rules, voidFitsReferences: false, sealedNativeScripts: true, matchingStructs: true },
  pex: { gameNumber: 4, majorVersion: 3, minorVersion: 12 },
  flagsFileName: 'Starfield_Papyrus_Flags.flg',
  engineApi,
  extender: undefined,
  compilerNamesGame: true,
  install: {
    steamFolders: ['Starfield'],
    sourceFolders: ['Data/Scripts/Source/User', 'Data/Scripts/Source', 'Data/Scripts/Source/Base'],
    sourceArchives: ['Tools/ContentResources.zip'],
    master: 'Starfield.esm',
    telltaleScripts: ['SpaceshipReference', 'SpaceshipBase'],
    modSourceFolder: 'Scripts/Source',
  },
};
