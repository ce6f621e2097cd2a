import type { Feature } from '../core/feature';
import { ANIMATION } from './animation';
import { REFERENCE_CONDITIONS } from './conditions';
import { PERSISTENT_REFERENCES, PLACING } from './creation';
import { DESTRUCTION } from './destruction';
import { LINKED_REFERENCES, NATIVE_CHAINS, SCRIPTED_CHAINS } from './links';
import { OBJECT_REFERENCE } from './object-reference';

export const FEATURES: readonly Feature[] = [
  ANIMATION,
  PERSISTENT_REFERENCES,
  PLACING,
  DESTRUCTION,
  LINKED_REFERENCES,
  SCRIPTED_CHAINS,
  NATIVE_CHAINS,
  OBJECT_REFERENCE,
  REFERENCE_CONDITIONS,
];
