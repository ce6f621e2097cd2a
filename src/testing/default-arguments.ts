import type { Mod } from '../project/mod';
import type { Callable } from '../vm/callable';
import type { HostValue } from '../vm/natives';

/** Defaults are compiled into callers, so a call from outside Papyrus must take them from the source. */
export function withDefaults({ scripts }: Mod, code: Callable, given: readonly HostValue[]): HostValue[] {
  const declared = scripts.library.script(code.owner.type.key)?.findFunction(code.name.toLowerCase());
  const rest = declared?.parameters.slice(given.length) ?? [];
  return rest.every(({ initial }) => initial) ? [...given, ...rest.map(({ initial }) => initial?.value)] : [...given];
}
