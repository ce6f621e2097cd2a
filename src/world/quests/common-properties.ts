import type { Instance } from '../../vm/instance';
import { toValue } from '../../vm/marshal';
import { createForm } from '../actors/actor';
import type { Feature } from '../core/feature';
import { globals } from '../core/natives';
import { gameForm } from '../core/stand-ins';
import type { World } from '../core/world';

const QUEST_ID = 0xa7d73;

/** Without the game's master, each property is a made-up form whose editor id is the property's name. */
function commonProperties(world: World): Instance | null {
  const { program, forms, call } = world;
  const quest = gameForm(world, QUEST_ID, 'CommonPropertiesScript');
  const instance = toValue(program, quest, call.code.returnType) as Instance | null;
  if (!instance || quest.record) return instance;
  for (const { name } of instance.script.file.object.properties) {
    const variable = instance.script.findStorage(name);
    const script = variable && program.findClass(variable.type.key);
    if (!variable || !script?.is('form') || instance.variables[variable.index] !== null) continue;
    const form = forms.findByEditorId(name) ?? createForm(world, world.scripts.engineClassOf(script) ?? script, name);
    instance.variables[variable.index] = toValue(program, form, variable.type);
  }
  return instance;
}

/** The quest in which Fallout 4 keeps the forms that many of its scripts need. */
export const COMMON_PROPERTIES: Feature = {
  games: ['fallout4'],
  natives: globals('Game', { GetCommonProperties: commonProperties }),
};
