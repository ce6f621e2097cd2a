import type { Place } from '../../menus/findings';
import type { Value } from '../../menus/profiles/profile';
import type { Definition, Inclusion, Operation } from '../../menus/syntax/tree';
import { tilePath } from '../../menus/tiles/paths';
import { Run } from '../../menus/tiles/run';
import type { Scene } from '../../menus/tiles/scene';
import { type Origin, type Step, shortest, type Trait } from '../../menus/tiles/trait';
import { shownPath } from '../shown-path';
import type { ExplainedStep, Explanation, Selection, SourceLine } from './protocol';

const MOST_READERS = 40;
/** The findings that tell of a value or an operator which never becomes a step. */
const LOSSES = ['lost-value', 'unknown-tag', 'missing-trait', 'not-a-number', 'unknown-entity'];

const SUMMARIES: Readonly<Record<Origin, string>> = {
  absent: 'No file here defines it, so it stays as it is until a script or the engine sets it.',
  default: "The engine's default for this kind of tile.",
  written: 'A constant.',
  engine: 'The engine supplies it.',
  set: 'You set it. As in the game, that removed any operators that it had.',
};

/** Repeats the last pass over a trait's operators, and notes each. `folder` is what paths are shown from. */
export function explain(scene: Scene, trait: Trait, folder: string): Explanation {
  const steps: ExplainedStep[] = [];
  let level = 0;
  new Run(trait, scene, (step, argument, result) => {
    const { form, operator, link, place } = step.operation as Operation;
    if (form === 'end' || form === 'abandon') level--;
    const hasValue = form !== 'begin' && (form !== 'link' || step.from !== undefined || step.assumed !== undefined);
    steps.push({
      level,
      operator: form === 'end' || form === 'abandon' ? `/${operator.name}` : operator.name,
      link: link && {
        ...(step.from ? selectionOf(step.from) : { tile: '', trait: '' }),
        label: `${link.src} ${(step.from?.name ?? link.trait).text}`,
      },
      argument: hasValue ? shown({ number: argument, text: step.from?.text }) : '',
      result: hasValue ? shown(result) : '',
      note: noteOn(step),
      source: sourceLine(place, folder),
    });
    if (form === 'begin') level++;
  }).advance();

  const { definition, origin } = trait;
  const readers = [...new Set(trait.readers().map(({ owner }) => owner))];
  const isFresh = steps[0]?.operator === 'copy' && !steps[0].note.startsWith('dropped');
  const start = isFresh ? '' : `, starting from its earlier value, ${shortest(trait.start)}`;
  return {
    summary: steps.length > 0 ? `Worked out from top to bottom${start}.` : SUMMARIES[origin],
    sources: (definition ? [definition.place, ...placesOf(definition.inclusion)] : []).map((at) =>
      sourceLine(at, folder),
    ),
    steps,
    losses: definition ? lossesIn(definition, scene) : [],
    inputs: trait.measure
      ? trait.steps.flatMap(({ from }) => (from?.origin === 'absent' || !from ? [] : selectionOf(from)))
      : [],
    readers: readers.slice(0, MOST_READERS).map(selectionOf),
    readerCount: readers.length,
  };
}

export function sourceLine({ source, start, end }: Place, folder: string): SourceLine {
  const { line, excerpt } = source.diagnostic('info', '', '', start, end);
  return { file: shownPath(folder, source.path), line, text: excerpt.trim() };
}

function lossesIn({ place: { source, start, end }, name }: Definition, { workshop }: Scene): Explanation['losses'] {
  const closing = source.text.slice(start).toLowerCase().indexOf(`</${name.key}>`);
  const [first, last] = [source.lineAt(start), source.lineAt(Math.max(end, start + closing))];
  return workshop.findings.diagnostics
    .filter(({ file, line, code }) => file === source.path && line >= first && line <= last && LOSSES.includes(code))
    .map(({ line, message }) => ({ line, message }));
}

function noteOn({ operation, tile, from, input, assumed }: Step): string {
  const { form, operator, link } = operation as Operation;
  if (assumed !== undefined) return `its tile may be in a file that is not here, so ${assumed} is assumed`;
  if (form === 'abandon') return 'lost: it has no end tag';
  if (form === 'link' && !tile) return `dropped: ${link?.src} finds no tile here`;
  if (operator.role === 'reference') return 'only names a tile for the keyboard';
  if (operator.role === 'extension') return "a plugin's operator, which is not simulated";
  if (from && !input) return 'a later copy replaces this';
  return from?.origin === 'absent' ? 'not defined here' : '';
}

function placesOf(inclusion: Inclusion | undefined): Place[] {
  return inclusion ? [inclusion.place, ...placesOf(inclusion.outer)] : [];
}

function selectionOf({ tile, name }: Trait): Selection {
  return { tile: tilePath(tile), trait: name.text };
}

function shown({ number, text }: Value): string {
  return text === undefined ? String(shortest(number)) : `"${text}"`;
}
