import { PACKAGE } from '../../plugin/types/packages';
import { Halt } from '../../vm/natives';
import type { Feature } from '../core/feature';
import { methods } from '../core/natives';
import type { Form } from '../core/objects';
import { findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { questOfScene } from './scenes';
import { questOfResponse } from './speech';

function fromRecord(read: (form: Form) => Form | undefined): (world: World, form: Form) => Form | undefined {
  return (world, form) => {
    if (form.record) return read(form);
    throw new Halt(`${world.call.code.fullName} needs a record that no plugin at hand has; stub it with StubForm`);
  };
}

/** The quests that own scenes, responses and packages. */
export const OWNERS: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: [
    ...methods('Scene', { GetOwningQuest: fromRecord(questOfScene) }),
    ...methods('TopicInfo', { GetOwningQuest: fromRecord(questOfResponse) }),
    ...methods('Package', {
      GetOwningQuest: fromRecord((pack) => findAs(pack.world, pack.as(PACKAGE)?.quest, 'Quest')),
      GetTemplate: fromRecord((pack) => findAs(pack.world, pack.as(PACKAGE)?.template, 'Package')),
    }),
  ],
};
