import { formKey } from '../../plugin/form-ids';
import { REFERENCES } from '../../plugin/types/places';
import { Halt, ScriptError } from '../../vm/natives';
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
  const { forms } = reference.world;
  const links = reference.as(...REFERENCES)?.links ?? [];
  const link = links.find((one) => one.reference && (one.keyword ? formKey(one.keyword) : '') === key);
  // The oldest records have only the reference, which is then read as the keyword.
  const old =
    link || keyword ? undefined : links.find((one) => !one.reference && !forms.find(one.keyword)?.is('Keyword'));
  return findAs(reference.world, link?.reference ?? old?.keyword, 'ObjectReference') ?? null;
}

export function linkedTo(target: Form, keyword: Form | null): Form[] {
  return liveReferences(target.world).filter((one) => linkedRef(one, keyword) === target && !hasFlag(one, 'deleted'));
}

export function setLinkedRef(reference: Form, target: Form | null, keyword: Form | null): void {
  LINKS.of(reference).set(keyword?.key ?? '', target);
}

interface Chain {
  /** From the reference that it starts at. */
  readonly references: readonly Form[];
  /** The index that its last reference links back to, or -1 if it ends. */
  readonly loopsTo: number;
}

function chainFrom(start: Form, keyword: Form | null): Chain {
  const seen = new Set<Form>();
  let next: Form | null = start;
  for (; next && !seen.has(next); next = linkedRef(next, keyword)) seen.add(next);
  const references = [...seen];
  return { references, loopsTo: next ? references.indexOf(next) : -1 };
}

const linkedFrom = (start: Form, keyword: Form | null): Form[] => chainFrom(start, keyword).references.slice(1);

function nthLinked(start: Form, nth: number, keyword: Form | null): Form | undefined {
  const { references, loopsTo } = chainFrom(start, keyword);
  if (loopsTo < 0 || nth < references.length) return references[nth];
  return references[loopsTo + ((nth - loopsTo) % (references.length - loopsTo))];
}

function boundedChain(_world: World, self: Form, keyword: Form | null, longest: number): Form[] {
  const chain = linkedFrom(self, keyword);
  if (chain.length > longest) throw new ScriptError(`The chain of linked references is longer than ${longest}`);
  return chain;
}

/** One that cannot be changed is logged, and the rest still are. */
function enableAll({ machine, call }: World, references: readonly Form[], isEnabled: boolean): void {
  for (const reference of references) {
    try {
      enableByScript(reference, isEnabled);
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      machine.report('error', error.message, [call.stack]);
    }
  }
}

/** Leaves out those that also have a link of the `excluded` keyword. */
function refsLinkedTo(_world: World, self: Form, keyword: Form | null, excluded: Form | null = null): Form[] {
  return linkedTo(self, keyword).filter((other) => !(excluded && linkedRef(other, excluded)));
}

const actorsLinkedTo: typeof refsLinkedTo = (...given) => refsLinkedTo(...given).filter((other) => other.is('Actor'));

const ENABLES = { EnableLinkChain: true, DisableLinkChain: false };

export const LINKED_REFERENCES: Feature = {
  games: ['skyrim', 'fallout4'],
  natives: methods('ObjectReference', {
    GetLinkedRef: (_, self, keyword) => linkedRef(self, keyword),
    SetLinkedRef: (_, self, target, keyword) => setLinkedRef(self, target, keyword),
    GetNthLinkedRef: (_, self, nth, keyword = null) => nthLinked(self, nth, keyword),
    GetLinkedRefChain: boundedChain,
    GetLinkedRefArray: (_, self, keyword) => [...linkedTo(self, keyword), ...linkedFrom(self, keyword)],
    GetLinkedRefChildren: refsLinkedTo,
    GetRefsLinkedToMe: refsLinkedTo,
    GetActorsLinkedToMe: actorsLinkedTo,
    CountRefsLinkedToMe: (...given: Parameters<typeof refsLinkedTo>) => refsLinkedTo(...given).length,
    CountActorsLinkedToMe: (...given: Parameters<typeof refsLinkedTo>) => actorsLinkedTo(...given).length,
  }),
};

/** Skyrim walks chains in Papyrus, with no guard against a loop. */
export const SCRIPTED_CHAINS: Feature = {
  games: ['skyrim'],
  natives: methods('ObjectReference', {
    // It counts the None at the end of a chain too, and gives up one past the most that was expected.
    CountLinkedRefChain(_, self, keyword, longest) {
      const { references, loopsTo } = chainFrom(self, keyword);
      const count = loopsTo < 0 ? references.length : loopsTo === 0 ? references.length - 1 : Infinity;
      return Math.max(0, Math.min(count, longest + 1));
    },
    ...tabulate(ENABLES, (isEnabled) => (world, self, keyword: Form | null) => {
      const { references, loopsTo } = chainFrom(self, keyword);
      if (loopsTo >= 0) throw new Halt(`${world.call.code.name} never returns: the linked references form a loop`);
      enableAll(world, references.slice(1), isEnabled);
    }),
  }),
};

export const NATIVE_CHAINS: Feature = {
  games: ['fallout4'],
  natives: methods('ObjectReference', {
    CountLinkedRefChain: (world, self, keyword, longest) => boundedChain(world, self, keyword, longest).length,
    ...tabulate(ENABLES, (isEnabled) => (world, self, keyword: Form | null) => {
      enableAll(world, linkedFrom(self, keyword), isEnabled);
    }),
  }),
};
