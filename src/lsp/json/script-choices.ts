import { CompletionItemKind } from 'vscode-languageserver-types';
import { isGlobal } from '../../papyrus/editor/completion/members';
import { scriptEntity } from '../../papyrus/editor/entities';
import type { Context } from '../../papyrus/semantics/context';
import type { Entity } from '../../papyrus/semantics/observer';
import { isScriptName } from '../../project/script-names';
import { namespaceOf } from '../../text/names';
import { KINDS } from '../features/completion';
import type { Project } from '../workspace/project';
import type { Choice } from './language';

export type MemberKind = 'property' | 'function' | 'global';

export function entityChoice(entity: Entity): Choice {
  return { label: entity.node.name.text, kind: KINDS[entity.kind], entity };
}

/** The names of a mod's scripts and of their members, for the files that refer to them. */
export class ScriptChoices {
  readonly context: Context;
  private readonly project: Project;

  constructor(project: Project) {
    this.project = project;
    this.context = project.outsideView().context;
  }

  /** Only the one that is typed in full is read, since there may be thousands. */
  scripts(typed: string): Choice[] {
    const script = isScriptName(typed) ? this.context.script(typed) : undefined;
    const namespace = namespaceOf(typed);
    const others = this.project.catalogue.find(namespace, typed.slice(namespace.length + Number(namespace !== '')));
    const prefix = namespace && `${typed.slice(0, namespace.length)}:`;
    const names = [
      ...this.project.scriptNames(),
      ...others.flatMap(({ name, isNamespace }) => (isNamespace ? [] : prefix + name)),
    ];
    return [
      ...(script ? [entityChoice(scriptEntity(script))] : []),
      ...names.map((label) => ({ label, kind: CompletionItemKind.Class })),
    ];
  }

  /** With what the script inherits, as far as its ancestors are at hand. */
  members(script: string, kind: MemberKind): Entity[] {
    const scripts = isScriptName(script) ? this.context.lineageOf(script.toLowerCase()).scripts : [];
    return (kind === 'global' ? scripts.slice(0, 1) : scripts).flatMap((owner): Entity[] =>
      kind === 'property'
        ? Array.from(owner.whole.properties.values(), (node) => ({ kind, node, owner }))
        : [...owner.whole.functions.values()].flatMap((node) =>
            isGlobal(node) === (kind === 'global') ? { kind: 'function', node, owner } : [],
          ),
    );
  }

  /** What any of the mod's own scripts declares. */
  guesses(kind: MemberKind): Choice[] {
    return this.project.scriptNames().flatMap((script) =>
      this.members(script, kind)
        .filter(({ owner }) => owner.key === script.toLowerCase())
        .map((entity) => ({ ...entityChoice(entity), isGuess: true })),
    );
  }
}
