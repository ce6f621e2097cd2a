import { ScriptError } from '../../../vm/natives';
import { type Feature, methods } from '../../feature';
import { tabulate } from '../../native-tables';
import type { Form } from '../../objects';
import type { World } from '../../world';
import { linkedRef, linkedTo, setLinkedRef } from '../links';
import { enableByScript } from '../movement';

/** Up to its end, or to where it joins itself. */
function chainFrom(start: Form, keyword: Form | null): Form[] {
  const chain = new Set<Form>();
  for (let next = linkedRef(start, keyword); next && !chain.has(next); next = linkedRef(next, keyword)) chain.add(next);
  return [...chain];
}

function boundedChain(_world: World, self: Form, keyword: Form | null, longest = Infinity): Form[] {
  const chain = chainFrom(self, keyword);
  if (chain.length > longest) throw new ScriptError(`The chain of linked references is longer than ${longest}`);
  return chain;
}

/** Leaves out those that also have a link of the `excluded` keyword. */
function refsLinkedTo(_world: World, self: Form, keyword: Form | null, excluded: Form | null = null): Form[] {
  return linkedTo(self, keyword).filter((other) => !(excluded && linkedRef(other, excluded)));
}

const actorsLinkedTo: typeof refsLinkedTo = (...given) => refsLinkedTo(...given).filter((other) => other.is('Actor'));

export const LINKS: Feature = {
  natives: methods<Form>('ObjectReference', {
    GetLinkedRef: (_, self, keyword: Form | null) => linkedRef(self, keyword),
    SetLinkedRef: (_, self, target: Form | null, keyword: Form | null) => setLinkedRef(self, target, keyword),
    GetNthLinkedRef: (_, self, nth: number, keyword: Form | null = null) => [self, ...chainFrom(self, keyword)][nth],
    GetLinkedRefChain: boundedChain,
    GetLinkedRefArray: boundedChain,
    CountLinkedRefChain: (world, self, keyword: Form | null, longest: number) =>
      boundedChain(world, self, keyword, longest).length,
    ...tabulate({ EnableLinkChain: true, DisableLinkChain: false }, (isEnabled) => (_, self, keyword: Form | null) => {
      for (const linked of chainFrom(self, keyword)) enableByScript(linked, isEnabled);
    }),
    GetLinkedRefChildren: refsLinkedTo,
    GetRefsLinkedToMe: refsLinkedTo,
    GetActorsLinkedToMe: actorsLinkedTo,
    CountRefsLinkedToMe: (...given: Parameters<typeof refsLinkedTo>) => refsLinkedTo(...given).length,
    CountActorsLinkedToMe: (...given: Parameters<typeof refsLinkedTo>) => actorsLinkedTo(...given).length,
  }),
};
