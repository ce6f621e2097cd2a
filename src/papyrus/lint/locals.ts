import type { CheckedFunction } from '../semantics/checked';
import type { Context } from '../semantics/context';

/** The Creation Kit declares these in every fragment, wanted or not. */
const FRAGMENT_LOCALS = ['akspeaker', 'kmyquest'];

/** `unused-local` and `hidden-by-property`. */
export function lintLocals({ reporter }: Context, { node, parameters, locals, body }: CheckedFunction): void {
  for (const { word, hiddenBy } of body.length > 0 ? [...parameters, ...locals] : []) {
    if (hiddenBy !== 'property') continue;
    reporter.warning(
      'hidden-by-property',
      word,
      `every use of ${word.name.text} in this function means the property of that name, not this`,
      { hint: 'rename it' },
    );
  }
  for (const { word, hiddenBy, isRead } of locals) {
    const isGenerated = node.name.key.startsWith('fragment_') && FRAGMENT_LOCALS.includes(word.name.key);
    if (!isRead && !hiddenBy && !isGenerated) reporter.warning('unused-local', word, `${word.name.text} is never read`);
  }
}
