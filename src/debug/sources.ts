// What the user sees of each script: its source file, or else what the decompiler makes of its `.pex`, or where that
// cannot be proved to be the same code, the listing.

import { baseName, hasExtension } from '../data/paths';
import { Decompiler } from '../papyrus/decompile/decompiler';
import type { Library } from '../papyrus/semantics/library';
import { disassemble } from '../pex/assembly';
import type { PexFunction } from '../pex/model';
import { scriptNamer } from '../project/script-names';
import type { InstalledMod } from '../project/simulation/install';
import { unlessFaulty } from '../text/diagnostic';
import { entryOf } from '../text/maps';
import type { Callable } from '../vm/callable';
import type { ScriptClass } from '../vm/script-class';
import { Refusal } from './refusal';

export interface View {
  readonly script: ScriptClass;
  /** With its extension. */
  readonly name: string;
  /** A file's path, or text that Sedge made and the number by which a client asks for it. */
  readonly content: string | { readonly text: string; readonly reference: number };
  linesOf(code: Callable): readonly number[];
}

export class Sources {
  private readonly game: InstalledMod;
  private readonly views = new Map<ScriptClass, View | undefined>();
  private readonly made: View[] = [];

  constructor(game: InstalledMod) {
    this.game = game;
  }

  /** Undefined for the engine's scripts and for those that come with Sedge, which are not stepped through. */
  viewOf(script: ScriptClass): View | undefined {
    return entryOf(this.views, script, () => this.makeView(script));
  }

  /** Empty for code that has nothing to show. */
  linesOf(code: Callable): readonly number[] {
    return code.isEngine ? [] : (this.viewOf(code.owner)?.linesOf(code) ?? []);
  }

  textOf(reference: number): { readonly content: string; readonly mimeType: string } {
    const { content, name = '' } = this.made[reference - 1] ?? {};
    if (typeof content !== 'object') throw new Refusal(`there is no source ${reference}`);
    return {
      content: content.text,
      mimeType: hasExtension(name, '.psc') ? 'text/x-papyrus' : 'text/x-papyrus-assembly',
    };
  }

  /** The view that a client names, by a file's path or by the name of made text. Throws an InputError or a Refusal. */
  find(written: string): View {
    const { mod, installed } = this.game;
    const path = hasExtension(written, '.psc') ? mod.files.resolve(mod.options.currentFolder, written) : undefined;
    const isFile = path !== undefined && mod.files.kindOf(path) === 'file';
    const name = isFile ? scriptNamer(mod.plan.settings.imports)(path) : baseName(written).replace(/\.\w+$/, '');
    const script = installed.program.findClass(name);
    const view = script && this.viewOf(script);
    if (!view) throw new Refusal(`${baseName(written)} is not one of the scripts that this run can step through`);
    const { content } = view;
    // One file can have several paths, through links.
    const isShown =
      typeof content === 'string' ? isFile && mod.text(content).source.text === mod.text(path).source.text : !isFile;
    if (!isShown) throw new Refusal(`this run takes ${script.name} from ${script.file.path}`);
    return view;
  }

  private makeView(script: ScriptClass): View | undefined {
    const { origin, path, pex } = script.file;
    if (path === undefined) return undefined;
    const { files, scripts } = this.game.mod;
    const { source } = scripts.library;
    const hasSource = origin === 'pex' && pex.debug !== undefined && source.has(script.type.key);
    const sourcePath = origin === 'source' ? path : hasSource ? source.read(script.type.key).path : undefined;
    const view = { script, name: `${script.name}.psc`, linesOf: ({ lines }: Callable) => lines };
    if (sourcePath === undefined) return this.offer(decompiled(script, scripts.library) ?? listingOf(script));
    // An editor cannot open a file in an archive.
    if (files.archiveOf(sourcePath)) return this.offer({ ...view, text: this.game.mod.text(sourcePath).source.text });
    return { ...view, name: baseName(sourcePath), content: sourcePath };
  }

  private offer({ text, ...rest }: MadeView): View {
    const view = { ...rest, content: { text, reference: this.made.length + 1 } };
    this.made.push(view);
    return view;
  }
}

type MadeView = Omit<View, 'content'> & { readonly text: string };

function decompiled(script: ScriptClass, imports: Library): MadeView | undefined {
  const { pex, object } = script.file;
  const result = unlessFaulty(() => new Decompiler([pex], imports).decompile(object));
  if (!result || result.unproved.length > 0) return undefined;
  const tables = new Map(result.lineTables().map((table) => [script.findOwn(table), table.lines]));
  return { script, name: `${script.name}.psc`, text: result.text, linesOf: (code) => tables.get(code) ?? [] };
}

function listingOf(script: ScriptClass): MadeView {
  const { pex } = script.file;
  const text = disassemble(pex);
  // The listing has a `.code` block for each of these, in this order, with a line for each instruction and label.
  const bodies = pex.objects
    .flatMap(({ properties, states }) => [
      ...properties.flatMap(({ getter, setter }) => [getter, setter]),
      ...states.flatMap(({ functions }) => functions),
    ])
    .filter((body) => body !== undefined && !body.isNative);
  const tables = new Map<PexFunction | undefined, number[]>();
  let table: number[] | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    const word = line.trim();
    if (word === '.code') table = entryOf(tables, bodies[tables.size], () => []);
    else if (word === '.endCode') table = undefined;
    else if (!/^label\d+:$/.test(word)) table?.push(index + 1);
  }
  return { script, name: `${script.name}.pas`, text, linesOf: ({ body }) => tables.get(body) ?? [] };
}
