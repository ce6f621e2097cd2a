import type { CheckedFunction } from '../semantics/checked';
import type { Context } from '../semantics/context';

/** `respelt-default`. Only a source shows how a default was written: the built-in declarations have their own spelling. */
export function lintDefaults(
  { self, lineage, library, reporter }: Context,
  functions: readonly CheckedFunction[],
): void {
  for (const { node } of functions) {
    if (node.sender || !node.parameters.some(({ initial }) => initial)) continue;
    const original = lineage.findFunction(node.name.key, self.findFunction(node.name.key) === node ? 1 : 0);
    if (!original || (original.owner !== self && !library.holderOf(original.owner.key))) continue;
    node.parameters.forEach(({ initial, initialText: written = '' }, index) => {
      const meant = original.node.parameters[index]?.initialText;
      if (!initial || initial.type === 'string' || !meant || meant === written) return;
      const where = original.owner === self ? 'the empty state' : original.owner.name;
      reporter.warning(
        'respelt-default',
        initial,
        `${where} writes this default as ${meant}, and Bethesda's compilers are reported to refuse any other spelling`,
        {
          hint: `write ${meant}`,
          fix: { written, meant, isSafe: true },
        },
      );
    });
  }
}
