import type { FlagTable } from '../../games/flags';
import { hasModifier, Modifier } from '../syntax/tree';
import type { CheckedScript } from './checked';
import type { Context } from './context';
import { checkDistinct, checkGuards, checkStruct, checkVariable } from './data';
import { MOST_ANCESTORS } from './lineage';
import { checkProperty } from './properties';
import type { Script } from './script';
import { checkAutoState, checkStates } from './states';
import { checkUserFlags } from './user-flags';

/** Applies every rule of the language to the context's script. The result is fit for code only if no error was reported. */
export function checkScript(context: Context, flags: FlagTable): CheckedScript {
  const { node } = context.self;
  checkAncestry(context);
  checkImports(context);
  checkCustomEvents(context);
  checkGuards(context, flags);
  checkDistinct(context, node.structs, 'a struct');
  checkDistinct(context, node.variables, 'a variable');
  checkDistinct(context, node.groups, 'a group');
  checkDistinct(context, node.properties, 'a property');
  return {
    node,
    parent: context.parentOf(context.self)?.text,
    userFlags: checkUserFlags(context, flags, node.header, 'script'),
    structs: node.structs.map((struct) => checkStruct(context, flags, struct)),
    variables: node.variables.map((variable) => checkVariable(context, flags, variable)),
    groups: node.groups.map((group) => ({ node: group, userFlags: checkUserFlags(context, flags, group, 'group') })),
    properties: node.properties.map((property) => checkProperty(context, flags, property)),
    autoState: checkAutoState(context),
    states: checkStates(context, flags),
  };
}

function checkAncestry(context: Context): void {
  const { header, parent } = context.self.node;
  const { scripts, missing, isCircular } = context.lineage;
  const span = parent ?? header;
  const last = scripts.at(-1) as Script;
  if (missing !== undefined) {
    context.missingScript(span, missing.text, last === context.self ? '' : last.name);
  } else if (isCircular && scripts.length > MOST_ANCESTORS) {
    context.error('too-complex', span, `a script can have at most ${MOST_ANCESTORS} ancestors`);
  } else if (isCircular) {
    const chain = [...scripts.map((script) => script.name), context.parentOf(last)?.text].join(' extends ');
    context.error('inheritance-cycle', span, `scripts cannot extend each other in a circle: ${chain}`);
  } else if (hasModifier(header, Modifier.Const)) {
    const changing = scripts.slice(1).find((script) => context.hasChangingData(script));
    if (changing)
      context.error(
        'const-script',
        header,
        `this script cannot be Const, because ${changing.name} has data that is not`,
      );
  }
}

function checkImports(context: Context): void {
  const { imports } = context.self.node;
  if (context.game.rules.strictDeclarations) checkDistinct(context, imports, 'an import');
  for (const word of imports) {
    const { key, text } = word.name;
    if (!context.hasScript(key) && !(context.game.syntax.extended && context.hasNamespace(key)))
      context.missingScript(word, text);
  }
}

function checkCustomEvents(context: Context): void {
  const { customEvents } = context.self.node;
  checkDistinct(context, customEvents, 'a custom event');
  for (const word of customEvents) {
    const { key, text } = word.name;
    const rival = context.lineage.scripts.find(
      (script) => script.findFunction(key) || (script !== context.self && script.whole.customEvents.has(key)),
    );
    if (rival) context.error('duplicate-name', word, `${rival.name} already has a function or an event named ${text}`);
  }
}
