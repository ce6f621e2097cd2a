import type { FlagTable } from '../../games/flags';
import type { SourceFile } from '../../text/source-file';
import type { Analysis, Compiler, ScriptInput } from '../compiler';
import type { Context } from '../semantics/context';
import type { Entity } from '../semantics/observer';
import type { Token } from '../syntax/tokens';
import type { BlockExtent } from '../syntax/tree';
import { noteDeclarations } from './declarations';
import { identityOf } from './entities';
import { noteNamesInStrings } from './names-in-strings';
import { type Occurrence, Recorder, type ResolvedCall } from './recorder';

/** One version of a script as an editor sees it. It holds for as long as no script that it uses changes. */
export class ScriptView {
  readonly input: ScriptInput;
  readonly source: SourceFile;
  readonly analysis: Analysis;
  readonly context: Context;
  readonly flags: FlagTable;
  /** An inner block comes before the one that holds it. */
  readonly extents: readonly BlockExtent[];
  readonly calls: readonly ResolvedCall[];
  private readonly recorder = new Recorder();
  private known: readonly Occurrence[] | undefined = undefined;

  constructor(compiler: Compiler, input: ScriptInput) {
    this.input = input;
    this.source = input.source;
    this.analysis = compiler.analyze(input, undefined, this.recorder);
    this.context = this.analysis.context;
    this.flags = compiler.flags;
    this.extents = this.recorder.extents;
    this.calls = this.recorder.calls;
  }

  /** Every name that could be resolved, in the order of the text. */
  get occurrences(): readonly Occurrence[] {
    if (!this.known) {
      noteDeclarations(this.analysis, this.recorder);
      noteNamesInStrings(this.analysis, this.recorder);
      this.known = this.recorder.occurrences(this.context);
    }
    return this.known;
  }

  /** A cursor just after a name is still on it. */
  occurrenceAt(offset: number): Occurrence | undefined {
    return this.occurrences.findLast(({ start, end }) => start <= offset && offset <= end);
  }

  identify(entity: Entity): string {
    return identityOf(this.context, entity);
  }

  /** `key` is the name in lower case, which spares identifying all the others. */
  occurrencesOf(key: string, identity: string): Occurrence[] {
    return this.occurrences.filter(({ entity }) => entity.node.name.key === key && this.identify(entity) === identity);
  }

  /** The innermost block around an offset; with `closer`, the innermost of that kind. A function's is closed by EndFunction. */
  blockAt(offset: number, closer?: Token): BlockExtent | undefined {
    return this.extents.find(
      (block) => block.start <= offset && offset <= block.end && (closer === undefined || block.closer === closer),
    );
  }
}
