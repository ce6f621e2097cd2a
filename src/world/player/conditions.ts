import { general, likeOfParameter, using } from '../core/condition-functions';
import type { Feature } from '../core/feature';

const FIRST_PERSON = 0;

export const PLAYER_CONDITIONS: Feature = {
  conditions: {
    IsPC1stPerson: using('Game.GetCameraState', undefined, (ask) => ask(null) === FIRST_PERSON),
    IsPlayerRadioOn: likeOfParameter('Game.IsPlayerRadioOn'),
    GetPlayerRadioFrequency: likeOfParameter('Game.GetPlayerRadioFrequency'),
    // The simulated game runs on a PC.
    IsWin32: general(() => true),
    IsWindowsPC: general(() => true),
    IsXBox: general(() => false),
    IsPS3: general(() => false),
  },
};
