import { type Diagnostic, isError } from '../../text/diagnostic';
import type { Span } from '../../text/reporter';
import { SourceFile } from '../../text/source-file';
import { Compiler, type ScriptInput } from '../compiler';
import { Library, type ScriptSource } from '../semantics/library';
import type { Entity } from '../semantics/observer';
import { lastPart, originOf } from './entities';
import { ScriptView } from './script-view';

export interface Renaming {
  /** Its first declaration. */
  readonly entity: Entity;
  /** Without namespaces. */
  readonly newName: string;
  /** Every script that has either name in its text, with the places to change, in order. */
  readonly scripts: readonly { readonly view: ScriptView; readonly spans: readonly Span[] }[];
}

/** Why a rename cannot be done, and where. */
export interface Conflict {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/**
 * Does the rename in memory and compiles the result. It is sound if there is no new error and every name still
 * stands for what it did. That needs no list of the ways in which names can clash or hide each other.
 */
export function rehearse(renaming: Renaming): Conflict | undefined {
  const { entity, newName, scripts } = renaming;
  const first = scripts[0]?.view;
  if (!first) return undefined;
  const { game, source } = first.context.library;
  const oldName = lastPart(entity.node.name.text);
  const movedKey = entity.kind === 'script' ? entity.owner.key : undefined;
  const keyAfter = (key: string): string =>
    key === movedKey ? key.slice(0, -oldName.length) + newName.toLowerCase() : key;

  const inputs = scripts.map(({ view, spans }): ScriptInput => {
    const { text, path } = view.source;
    const pieces = spans.map(({ start }, index) => text.slice(spans[index - 1]?.end ?? 0, start) + newName);
    const { key } = view.context.self;
    return {
      source: new SourceFile(path, pieces.join('') + text.slice(spans.at(-1)?.end ?? 0)),
      location: key === movedKey ? `${keyAfter(key)}.psc` : view.input.location,
      guessedEncoding: false,
    };
  });
  // By path, since mods keep stray copies that declare the name of another script.
  const edited = new Map(inputs.map((input) => [input.source.path, input.source]));
  const keyBefore = (key: string): string => (movedKey && key === keyAfter(movedKey) ? movedKey : key);
  const overlay: ScriptSource = {
    places: source.places,
    has: (key) => keyAfter(keyBefore(key)) === key && source.has(keyBefore(key)),
    hasNamespace: (key) => source.hasNamespace(key),
    namesIn: (namespace) => source.namesIn(namespace),
    read(key) {
      const file = source.read(keyBefore(key));
      return edited.get(file.path) ?? file;
    },
  };
  const compiler = new Compiler(
    new Library(game, overlay, { ...first.context.library.options, parsed: undefined }),
    first.flags,
  );

  const pairs = scripts.map((script, index) => ({
    ...script,
    after: new ScriptView(compiler, inputs[index] as ScriptInput),
  }));
  for (const { view, after } of pairs) {
    const error = newError(view, after);
    if (error) return error;
  }
  const meanings = new Meanings(keyAfter);
  for (const { view, spans, after } of pairs) {
    const byEnd = new Map(after.occurrences.map((occurrence) => [occurrence.end, occurrence.entity]));
    let edits = 0;
    for (const { start, end, entity: was } of view.occurrences) {
      while ((spans[edits]?.end ?? Number.POSITIVE_INFINITY) <= end) edits++;
      const now = byEnd.get(end + edits * (newName.length - oldName.length));
      if (now && meanings.agree(view, was, after, now)) continue;
      const { owner } = now ? originOf(after.context, now) : was;
      const message = `${newName} would be taken for another ${now ? `${now.kind} of ${owner.name}` : 'name'}`;
      return { file: view.source.path, line: view.source.lineAt(start), message };
    }
  }
  return undefined;
}

function newError(before: ScriptView, after: ScriptView): Diagnostic | undefined {
  const place = ({ line, code }: Diagnostic): string => `${line} ${code}`;
  const known = new Set(before.context.reporter.diagnostics.map(place));
  return after.context.reporter.diagnostics.find((found) => isError(found) && !known.has(place(found)));
}

/** Pairs what names stood for with what they stand for now. No two may merge, and none may split. */
class Meanings {
  private readonly keyAfter: (key: string) => string;
  private readonly forward = new Map<string, string>();
  private readonly backward = new Map<string, string>();

  constructor(keyAfter: (key: string) => string) {
    this.keyAfter = keyAfter;
  }

  agree(before: ScriptView, was: Entity, after: ScriptView, now: Entity): boolean {
    const [oldOwner, newOwner] = [originOf(before.context, was).owner, originOf(after.context, now).owner];
    if (was.kind !== now.kind || this.keyAfter(oldOwner.key) !== newOwner.key) return false;
    const [from, to] = [before.identify(was), after.identify(now)];
    if ((this.forward.get(from) ?? to) !== to || (this.backward.get(to) ?? from) !== from) return false;
    this.forward.set(from, to);
    this.backward.set(to, from);
    return true;
  }
}
