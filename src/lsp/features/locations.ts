import type { Location } from 'vscode-languageserver';
import { hasExtension } from '../../data/paths';
import { membersOf } from '../../papyrus/editor/declarations';
import { located, scriptEntity, sourceOf } from '../../papyrus/editor/entities';
import { readCompiledScript } from '../../papyrus/semantics/compiled-import';
import type { Context } from '../../papyrus/semantics/context';
import { parseSignatures } from '../../papyrus/semantics/imported-script';
import type { Entity } from '../../papyrus/semantics/observer';
import { unlessFaulty } from '../../text/diagnostic';
import type { Span } from '../../text/reporter';
import { SourceFile } from '../../text/source-file';
import { needsCopy } from '../workspace/built-in-files';
import type { Workspace } from '../workspace/workspace';

/** Where an editor can show an entity's declaration. A script that has no source is decompiled for it. */
export async function locationOf(
  workspace: Workspace,
  context: Context,
  entity: Entity,
): Promise<Location | undefined> {
  const { node, owner } = located(entity);
  const declared = sourceOf(context, owner);
  const decompiled = hasExtension(declared.path, '.pex')
    ? await decompiledFrom(declared.path, owner.key, workspace, context)
    : undefined;
  const source = decompiled ?? declared;
  const path = needsCopy(source, workspace.files) ? workspace.builtIn.pathOf(context.game, owner, source) : source.path;
  if (path === undefined) return undefined;
  const ruler = workspace.documents.rulerOf(source, path);
  return { uri: ruler.uri, range: ruler.range(decompiled ? spanIn(decompiled, context, entity) : node) };
}

async function decompiledFrom(
  path: string,
  key: string,
  { files }: Workspace,
  { library }: Context,
): Promise<SourceFile | undefined> {
  const { Decompiler } = await import('../../papyrus/decompile/decompiler');
  const decompile = (): SourceFile => {
    const { pex, object } = readCompiledScript(files.bytes(path), path, key);
    return new SourceFile(path, new Decompiler([pex], library).decompile(object).text);
  };
  return unlessFaulty(() => files.cached(path, 'decompiled', decompile));
}

/** The same declaration in another text of its script. */
function spanIn(source: SourceFile, { library }: Context, entity: Entity): Span {
  const script = parseSignatures(source, library.lexicon);
  const holderOf = (each: Entity): string => (each.kind === 'member' ? each.struct.name.key : '');
  const wanted = entity.kind === 'parameter' ? { ...entity, kind: 'function' as const, node: entity.fn } : entity;
  const isSame = (other: Entity): boolean =>
    other.kind === wanted.kind && other.node.name.key === wanted.node.name.key && holderOf(other) === holderOf(wanted);
  return (membersOf(script).find(isSame) ?? scriptEntity(script)).node;
}
