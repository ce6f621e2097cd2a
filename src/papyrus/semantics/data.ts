import type { FlagTable } from '../../games/flags';
import { firstDeclaredAt } from '../../text/advice';
import { type Declaration, hasModifier, Modifier, type StructNode, type VariableNode, type Word } from '../syntax/tree';
import type { CheckedScript, CheckedVariable } from './checked';
import type { Context } from './context';
import { checkNotScriptName, checkVariableName } from './function-scope';
import { resolveGuard } from './guards';
import { checkInitialValue } from './literals';
import { resolveOwnType } from './type-names';
import { VAR } from './types';
import { checkUserFlags } from './user-flags';

// The declarations that hold data: variables, structs and guards.

/** Reports each word whose name an earlier one has. */
export function checkDistinct(context: Context, words: readonly Word[], noun: string): void {
  if (words.length < 2) return;
  const seen = new Map<string, Word>();
  for (const word of words) {
    const first = seen.get(word.name.key);
    if (!first) seen.set(word.name.key, word);
    else
      context.error('duplicate-name', word, `there is already ${noun} named ${word.name.text}`, firstDeclaredAt(first));
  }
}

export function describeVariable(
  context: Context,
  node: VariableNode,
  name: string,
  userFlags: number,
): CheckedVariable {
  const type = resolveOwnType(context, node.type);
  return { node, name, type, userFlags, initial: node.initial && checkInitialValue(context, node.initial, type) };
}

/** The rules for anything that takes room in a saved game: a variable or an auto property. */
export function checkStorage(context: Context, node: Declaration): void {
  const { header } = context.self.node;
  const { text } = node.name;
  if (hasModifier(header, Modifier.Native)) {
    context.error('native-script', node, `a Native script cannot hold data, so it cannot have ${text}`);
  } else if (hasModifier(header, Modifier.Const) && !hasModifier(node, Modifier.Const)) {
    context.error('const-script', node, `${text} must be Const, since the script is`);
  }
  const [first, second] = node.flags.requiredGuards;
  if (second) context.error('bad-flag', second, `${text} can require only one guard`);
  const guard = first && resolveGuard(context, first);
  if (first && guard && hasModifier(guard, Modifier.ProtectsFunctionLogic)) {
    context.error('bad-flag', first, `${guard.name.text} is flagged ProtectsFunctionLogic, so it cannot protect data`);
  }
}

export function checkVariable(context: Context, flags: FlagTable, node: VariableNode): CheckedVariable {
  const variable = describeVariable(context, node, node.name.text, checkUserFlags(context, flags, node, 'variable'));
  checkVariableName(context, node, false);
  if (node.broken) return variable;
  checkStorage(context, node);
  if (hasModifier(node, Modifier.Const)) {
    if (!node.initial) context.error('bad-flag', node, `${node.name.text} is Const, so it needs a value`);
    else if (variable.type.element) context.error('bad-flag', node, 'an array variable cannot be Const');
  }
  return variable;
}

export function checkStruct(context: Context, flags: FlagTable, node: StructNode): CheckedScript['structs'][number] {
  const ancestor = context.lineage.scripts.slice(1).find((script) => script.whole.structs.has(node.name.key));
  if (ancestor) context.error('duplicate-name', node, `${ancestor.name} already has a struct named ${node.name.text}`);
  checkDistinct(context, node.members, 'a member');
  const members = node.members.map((member) => {
    const variable = describeVariable(
      context,
      member,
      member.name.text,
      checkUserFlags(context, flags, member, 'structvar'),
    );
    checkNotScriptName(context, member);
    const { type } = variable;
    if (type === VAR || type.kind === 'array' || type.kind === 'struct') {
      context.error('bad-struct-member', member.type, 'a struct member cannot be an array, a struct or a Var');
    }
    return variable;
  });
  return { node, members };
}

export function checkGuards(context: Context, flags: FlagTable): void {
  const { guards, variables, properties, header } = context.self.node;
  if (guards.length === 0) return;
  checkDistinct(context, guards, 'a guard');
  const inUse = new Set(
    [...variables, ...properties].flatMap((data) => data.flags.requiredGuards.map(({ name }) => name.key)),
  );
  for (const guard of guards) {
    const { key, text } = guard.name;
    for (const word of guard.flags.user) {
      if (!flags.has(word.name.key)) context.error('unknown-flag', word, `${word.name.text} is not a flag`);
    }
    checkVariableName(context, guard, false);
    if (context.self.variables.has(key))
      context.error('duplicate-name', guard, `${text} is already a variable of this script`);
    if (hasModifier(header, Modifier.Native))
      context.error('native-script', guard, 'a Native script cannot have guards');
    if (!inUse.has(key) && !hasModifier(guard, Modifier.ProtectsFunctionLogic) && !context.hasSyntaxErrors) {
      context.error(
        'unused-guard',
        guard,
        `${text} protects no variable; put RequiresGuard(${text}) on one, or flag the guard ProtectsFunctionLogic`,
      );
    }
  }
}
