import type { Feature } from '../core/feature';
import { ACTIVATION } from './activation';
import { INTERACTION_CONDITIONS } from './conditions';
import { CRIME } from './crime';
import { FURNITURE } from './furniture';
import { RESET } from './reset';
import { WORKSHOP } from './workshop';

export const FEATURES: readonly Feature[] = [ACTIVATION, CRIME, FURNITURE, RESET, WORKSHOP, INTERACTION_CONDITIONS];
