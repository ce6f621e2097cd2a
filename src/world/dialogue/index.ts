import type { Feature } from '../core/feature';
import { SCENES } from './scenes';

export const FEATURES: readonly Feature[] = [SCENES];
