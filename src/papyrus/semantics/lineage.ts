import type { Name } from '../../text/names';
import type { FunctionNode, PropertyNode } from '../syntax/tree';
import type { Member, Script } from './script';

/** A bound on the cost of each lookup. The games' own chains are under ten long. */
export const MOST_ANCESTORS = 200;

/** A script and its ancestors, nearest first. */
export class Lineage {
  readonly scripts: readonly Script[];
  /** The ancestor that could not be found, if the chain breaks off. */
  readonly missing: Name | undefined;
  readonly isCircular: boolean;
  /** The functions that have been found, since calls far outnumber the names that they use. */
  private functions: Map<string, Member<FunctionNode>> | undefined = undefined;

  constructor(scripts: readonly Script[], missing: Name | undefined, isCircular: boolean) {
    this.scripts = scripts;
    this.missing = missing;
    this.isCircular = isCircular;
  }

  includes(key: string): boolean {
    const { scripts } = this;
    for (let index = 0; index < scripts.length; index++) if ((scripts[index] as Script).key === key) return true;
    return false;
  }

  /** As `findFunction`, for a call. */
  findCallee(key: string): Member<FunctionNode> | undefined {
    this.functions ??= new Map();
    let member = this.functions.get(key);
    if (!member) {
      member = this.findFunction(key);
      if (member) this.functions.set(key, member);
    }
    return member;
  }

  /** `skip` leaves out that many of the nearest scripts. */
  findFunction(key: string, skip = 0): Member<FunctionNode> | undefined {
    for (let index = skip; index < this.scripts.length; index++) {
      const owner = this.scripts[index] as Script;
      const node = owner.findFunction(key);
      if (node) return { node, owner };
    }
    return undefined;
  }

  findProperty(key: string, skip = 0): Member<PropertyNode> | undefined {
    for (let index = skip; index < this.scripts.length; index++) {
      const owner = this.scripts[index] as Script;
      const node = owner.findProperty(key);
      if (node) return { node, owner };
    }
    return undefined;
  }
}

interface Ancestry {
  script(key: string): Script | undefined;
  parentOf(script: Script): Name | undefined;
}

export function traceLineage(first: Name, ancestry: Ancestry): Lineage {
  const scripts: Script[] = [];
  for (let name: Name | undefined = first; name; ) {
    const script = ancestry.script(name.key);
    if (!script) return new Lineage(scripts, name, false);
    if (scripts.includes(script) || scripts.length > MOST_ANCESTORS) return new Lineage(scripts, undefined, true);
    scripts.push(script);
    name = ancestry.parentOf(script);
  }
  return new Lineage(scripts, undefined, false);
}

/** Whether the chain leads to this script, even if the script itself cannot be found. */
export function namesAncestor(lineage: Lineage, key: string): boolean {
  return lineage.includes(key) || lineage.missing?.key === key;
}
