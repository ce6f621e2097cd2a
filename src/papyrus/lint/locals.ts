import type { CheckedFunction } from '../semantics/checked';
import type { Context } from '../semantics/context';

/** `unused-local` and `hidden-by-property`. */
export function lintLocals({ reporter }: Context, { parameters, locals, body }: CheckedFunction): void {
  for (const { word, hiddenBy } of body.length > 0 ? [...parameters, ...locals] : []) {
    if (hiddenBy !== 'property') continue;
    reporter.warning(
      'hidden-by-property',
      word,
      `every use of ${word.name.text} in this function means the property of that name, not this; rename it`,
    );
  }
  for (const { word, hiddenBy, isRead } of locals) {
    if (!isRead && !hiddenBy) reporter.warning('unused-local', word, `${word.name.text} is never read`);
  }
}
