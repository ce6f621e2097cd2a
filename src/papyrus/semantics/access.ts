import type { Span } from '../../text/reporter';
import { type Declaration, hasModifier, Modifier } from '../syntax/tree';
import type { Context } from './context';
import type { Member } from './script';

function namespacePrefix(key: string): string {
  return key.slice(0, key.lastIndexOf(':') + 1);
}

export function accessName(declaration: Declaration): string {
  if (hasModifier(declaration, Modifier.Private)) return 'Private';
  if (hasModifier(declaration, Modifier.Protected)) return 'Protected';
  return hasModifier(declaration, Modifier.Internal) ? 'Internal' : 'public';
}

/** Reports the use of a function or a property that its access modifiers forbid. Returns whether it is allowed. */
export function checkAccess(context: Context, member: Member<Declaration>, onSelf: boolean, use: Span): boolean {
  if (!hasModifier(member.node, Modifier.Access | Modifier.SelfOnly | Modifier.RequiresGuard)) return true;
  const reason = whyNoAccess(context, member, onSelf);
  if (reason) context.error('no-access', use, `${member.node.name.text} ${reason}`);
  return !reason;
}

export function whyNoAccess(
  context: Context,
  { node, owner }: Member<Declaration>,
  onSelf: boolean,
): string | undefined {
  const { modifiers } = node.flags;
  let reason: string | undefined;
  if (modifiers & Modifier.RequiresGuard && (owner !== context.self || !onSelf)) {
    reason = `requires a guard, so only ${owner.name} can use it, on itself`;
  } else if (modifiers & Modifier.Private && owner !== context.self) {
    reason = `is Private to ${owner.name}`;
  } else if (modifiers & Modifier.Protected && !context.lineage.includes(owner.key)) {
    reason = `is Protected: only ${owner.name} and the scripts that extend it can use it`;
  } else if (modifiers & Modifier.Internal && !context.self.key.startsWith(namespacePrefix(owner.key))) {
    reason = `is Internal to the namespace of ${owner.name}`;
  } else if (modifiers & Modifier.SelfOnly && !onSelf) {
    reason = 'is SelfOnly: a script can use it only on itself';
  }
  return reason;
}

/** The rules on combining access modifiers with the rest of a declaration. */
export function checkAccessModifiers(context: Context, node: Declaration): void {
  let problem: string | undefined;
  if (hasModifier(node, Modifier.SelfOnly)) {
    if (hasModifier(node, Modifier.Global)) problem = 'a Global function has no Self, so it cannot be SelfOnly';
    else if (!hasModifier(node, Modifier.Private | Modifier.Protected))
      problem = 'SelfOnly needs Private or Protected too';
  } else if (hasModifier(node, Modifier.Internal) && !namespacePrefix(context.self.key)) {
    problem = 'Internal can be used only in a script that has a namespace';
  }
  if (problem) context.error('bad-flag', node, problem);
}
