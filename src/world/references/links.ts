import { formKey } from '../../plugin/form-ids';
import { ScriptError } from '../../vm/natives';
import type { Feature } from '../core/feature';
import { methods, tabulate } from '../core/natives';
import type { Form } from '../core/objects';
import { Part } from '../core/part';
import { findAs } from '../core/stand-ins';
import type { World } from '../core/world';
import { hasFlag } from '../forms/flags';
import { enableByScript } from '../places/movement';
import { liveReferences } from '../places/placement';

/** What scripts have changed, by the keyword's key, which is empty for the link that has no keyword. */
const LINKS = new Part<Form, Map<string, Form | null>>('linked references', () => new Map());

export function linkedRef(reference: Form, keyword: Form | null): Form | null {
  const key = keyword?.key ?? '';
  const changed = LINKS.peek(reference)?.get(key);
  if (changed !== undefined) return changed;
  const links = reference.details('reference')?.linkedRefs;
  const link = links?.find((one) => (one.keyword ? formKey(one.keyword) : '') === key);
  return findAs(reference.world, link?.ref, 'ObjectReference') ?? null;
}

export function linkedTo(target: Form, keyword: Form | null): Form[] {
  return liveReferences(target.world).filter((one) => linkedRef(one, keyword) === target && !hasFlag(one, 'deleted'));
}

export function setLinkedRef(reference: Form, target: Form | null, keyword: Form | null): void {
  LINKS.of(reference).set(keyword?.key ?? '', target);
}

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

export const LINKED_REFERENCES: Feature = {
  games: ['skyrim', 'fallout4'],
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
