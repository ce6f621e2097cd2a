import type { Instance } from '../../vm/instance';
import { toValue } from '../../vm/marshal';
import { type Feature, globals } from '../feature';
import { newForm } from '../fixtures';
import { gameForm } from '../stand-ins';
import type { World } from '../world';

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
    const form =
      forms.findByEditorId(name) ?? newForm(world, world.scripts.engineClassOf(script)?.name ?? 'Form', name);
    instance.variables[variable.index] = toValue(program, form, variable.type);
  }
  return instance;
}

/** The quest in which Fallout 4 keeps the forms that many of its scripts need. */
export const COMMON_PROPERTIES: Feature = { natives: globals('Game', { GetCommonProperties: commonProperties }) };
