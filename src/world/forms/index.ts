import type { Feature } from '../core/feature';
import { FORM_CONDITIONS } from './conditions';
import { FORM_IDS, FORMS } from './form';
import { FORM_LISTS } from './form-lists';
import { GLOBAL_VARIABLES } from './global-variables';
import { KEYWORD_NATIVES } from './keywords';
import { LEVELED_LISTS } from './leveled-lists';
import { FORM_LOOKUP } from './lookup';

export const FEATURES: readonly Feature[] = [
  FORM_LISTS,
  FORM_IDS,
  FORMS,
  GLOBAL_VARIABLES,
  KEYWORD_NATIVES,
  LEVELED_LISTS,
  FORM_LOOKUP,
  FORM_CONDITIONS,
];
