import { about, like } from '../core/condition-functions';
import { FIND_RELATED } from '../core/conditions';
import type { Feature } from '../core/feature';
import type { Form } from '../core/objects';
import { hasFlag } from '../forms/flags';
import { linkedRef } from './links';

export const REFERENCE_CONDITIONS: Feature = {
  hooks: [
    FIND_RELATED.on((relation, subject, keyword) => (relation === 'LinkedRef' ? linkedRef(subject, keyword) : null)),
  ],
  conditions: {
    GetDisabled: like('ObjectReference.IsDisabled'),
    DoesNotExist: like('ObjectReference.IsDeleted'),
    GetDestroyed: about('ObjectReference', ({ subject }) => hasFlag(subject, 'destroyed')),
    GetMapMarkerVisible: like('ObjectReference.IsMapMarkerVisible'),
    GetIgnoreFriendlyHits: like('ObjectReference.IsIgnoringFriendlyHits'),
    IsPowered: like('ObjectReference.IsPowered'),
    GetGraphVariableInt: like('ObjectReference.GetAnimationVariableInt'),
    GetGraphVariableFloat: like('ObjectReference.GetAnimationVariableFloat'),
    HasLinkedRef: like('ObjectReference.GetLinkedRef'),
    IsLinkedTo: about('ObjectReference', ({ subject }, target: Form | null, keyword: Form | null) => {
      return target !== null && linkedRef(subject, keyword) === target;
    }),
  },
};
