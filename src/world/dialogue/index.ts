import type { Feature } from '../core/feature';
import { APPROACH } from './approach';
import { DIALOGUE_CONDITIONS } from './conditions';
import { CONVERSATION } from './conversation';
import { OWNERS } from './owners';
import { PACKAGES } from './packages';
import { SCENE_DIALOGUE } from './scene-dialogue';
import { SCENES } from './scenes';
import { SPEECH } from './speech';
import { TERMINALS } from './terminals';

export const FEATURES: readonly Feature[] = [
  SPEECH,
  // A scene must take over a conversation before that ends for want of topics.
  SCENE_DIALOGUE,
  CONVERSATION,
  PACKAGES,
  SCENES,
  APPROACH,
  TERMINALS,
  OWNERS,
  DIALOGUE_CONDITIONS,
];
