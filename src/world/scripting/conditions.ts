// The condition functions that read a script's variables.

import { PLUGIN_FORMATS } from '../../plugin/formats';
import type { Instance } from '../../vm/instance';
import { type Answer, about, general } from '../core/condition-functions';
import type { Feature } from '../core/feature';
import { writtenName } from '../core/labels';
import type { Form } from '../core/objects';

/** A master's scripts do not run, so what they would hold is not known. */
function variableOf(form: Form, name: string, instances: readonly Instance[] = form.instances): Answer {
  for (const { script, variables } of instances) {
    const variable = script.findVariable(name.toLowerCase()) ?? script.findStorage(writtenName(name) ?? name);
    if (!variable) continue;
    const value = variables[variable.index];
    return typeof value === 'number' || typeof value === 'boolean' ? value : 0;
  }
  return form.isStandIn || form.world.plugins.isDormant(form.record) ? undefined : 0;
}

const scriptsNamed = (form: Form, name: string): Instance[] =>
  form.instances.filter(({ script }) => script.is(name.toLowerCase()));
const ofParameter = general((_, form: Form | null, name: string) => (form ? variableOf(form, name) : 0));
const ofSubject = about('Form', ({ subject }, script: string, name: string) =>
  variableOf(subject, name, scriptsNamed(subject, script)),
);

export const SCRIPT_CONDITIONS: Feature = {
  conditions: {
    GetVMQuestVariable: ofParameter,
    // Skyrim's names a reference. Later games run it on one, and name the script.
    GetVMScriptVariable(installed) {
      const [first] =
        PLUGIN_FORMATS[installed.game.id].conditionFunctions.find('GetVMScriptVariable')?.parameters ?? [];
      return (first === 'text' ? ofSubject : ofParameter)(installed);
    },
    HasVMScript: about('Form', ({ subject }, name: string) => scriptsNamed(subject, name).length > 0),
  },
};
