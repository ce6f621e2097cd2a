import { type Feature, globals } from '../feature';
import { Part, type WorldPart } from '../part';

const IS_ON: WorldPart<boolean> = new Part('radio is on', () => false);
const FREQUENCY: WorldPart<number> = new Part('radio frequency', () => 0);

/** The Pip-Boy's radio. */
export const RADIO: Feature = {
  natives: globals('Game', {
    TurnPlayerRadioOn: (world, isOn: boolean) => IS_ON.set(world, isOn),
    IsPlayerRadioOn: (world) => IS_ON.of(world),
    SetPlayerRadioFrequency: (world, frequency: number) => FREQUENCY.set(world, frequency),
    GetPlayerRadioFrequency: (world) => FREQUENCY.of(world),
    IsPlayerListening: (world, frequency: number) => IS_ON.of(world) && FREQUENCY.of(world) === frequency,
  }),
};
