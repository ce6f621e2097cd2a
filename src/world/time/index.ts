import type { Feature } from '../core/feature';
import { CALENDAR } from './calendar';
import { TIMERS } from './timers';

export const FEATURES: readonly Feature[] = [CALENDAR, TIMERS];
