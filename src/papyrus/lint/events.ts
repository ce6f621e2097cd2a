import type { Call, CheckedFunction } from '../semantics/checked';
import type { Context } from '../semantics/context';
import { eventNames } from '../semantics/script';
import { STATE_EVENTS } from '../semantics/states';
import { forEachValue } from '../semantics/walk';
import { hasModifier, Modifier } from '../syntax/tree';

/** What the rules need to know of the other scripts of a project. Names are in lower case. */
export interface Neighbourhood {
  /** Whether any script has the name as a string, or calls it on an object. */
  mentions(key: string): boolean;
  /** Whether a script that extends this one, however distantly, declares the state. */
  descendantHasState(scriptKey: string, stateKey: string): boolean;
  scriptsWithNatives(): readonly string[];
}

/** Sent to every script, and declared by none. */
export const UNIVERSAL_EVENTS: readonly string[] = ['OnInit', ...STATE_EVENTS];

/** An alias or an effect is also sent the events of its actor, and a reference may well be an actor. */
const HEARS_ACTORS = ['objectreference', 'referencealias', 'activemagiceffect'];
const EVENT_SOURCES = ['Actor', 'ObjectReference', 'Quest', 'ActiveMagicEffect', 'Form'];

/** `unsent-event`, in a game whose compiler lets any script declare any event. */
export function lintEvents(
  context: Context,
  functions: readonly CheckedFunction[],
  neighbourhood: Neighbourhood,
): void {
  const { self, lineage, game, library } = context;
  if (game.rules.strictDeclarations || library.engine.has(self.key)) return;
  const called = new Set<string>();
  let hasUnseenEvents = false;
  for (const { body } of functions) {
    forEachValue(body, (value) => {
      if (value.kind !== 'call') return;
      called.add(value.callee.node.name.key);
      hasUnseenEvents ||= registersUnseenEvent(context, value);
    });
  }
  const heard = [
    ...lineage.scripts.slice(1),
    ...(HEARS_ACTORS.some((key) => lineage.includes(key)) ? context.lineageOf('actor').scripts : []),
  ];
  for (const event of self.node.functions) {
    const { key, text } = event.name;
    if (
      !event.isEvent ||
      hasModifier(event, Modifier.Native) ||
      UNIVERSAL_EVENTS.some((name) => name.toLowerCase() === key)
    )
      continue;
    if (heard.some((script) => script.findFunction(key)) || called.has(key)) continue;

    const source = EVENT_SOURCES.find((name) => context.script(name.toLowerCase())?.findFunction(key)?.isEvent);
    const advice = source
      ? { hint: `only a script that extends ${source} gets it` }
      : context.reporter.suggest(text, [...UNIVERSAL_EVENTS, ...heard.flatMap(eventNames)]);
    // It may be the callback of a mod event, or come from a plugin of the script extender.
    if (neighbourhood.mentions(key) || (!advice && hasUnseenEvents)) continue;
    // A mod that declares natives has a DLL, which can send whatever it likes.
    if (neighbourhood.scriptsWithNatives().some((script) => !library.engine.has(script))) return;
    context.reporter.warning(
      'unsent-event',
      event,
      `the game never sends ${text} to this script, and nothing calls it`,
      advice,
    );
  }
}

function registersUnseenEvent({ library }: Context, { callee: { node, owner }, operands }: Call): boolean {
  if (node.name.key === 'registerformodevent') return operands.at(-1)?.kind !== 'constant';
  return node.name.key.startsWith('register') && hasModifier(node, Modifier.Native) && !library.engine.has(owner.key);
}
