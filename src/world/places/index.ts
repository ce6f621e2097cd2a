import type { Feature } from '../core/feature';
import { CELLS } from './cells';
import { PLACE_CONDITIONS } from './conditions';
import { LOCATIONS } from './locations';
import { MOVEMENT } from './movement';
import { POSITION } from './placement';
import { DISTANCE_EVENTS, SIGHT } from './proximity';
import { SEARCH } from './search';
import { WEATHER } from './weather';

export const FEATURES: readonly Feature[] = [
  CELLS,
  LOCATIONS,
  MOVEMENT,
  POSITION,
  SIGHT,
  DISTANCE_EVENTS,
  SEARCH,
  WEATHER,
  PLACE_CONDITIONS,
];
