import type { Feature } from '../../world/core/feature';
import { recorded, silent } from '../../world/core/natives';

/** There is no headset, so the events never come. Mods register for them whether or not they run in VR. */
export const VR_TOOLS: Feature = {
  natives: recorded(
    'PapyrusVR',
    silent(`RegisterForPoseUpdates RegisterForVRButtonEvents RegisterForVROverlapEvents
      UnregisterForPoseUpdates UnregisterForVRButtonEvents UnregisterForVROverlapEvents`),
  ),
};
