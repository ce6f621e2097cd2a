import { hasChangingData } from '../../papyrus/semantics/check-script';
import type { Dependencies } from '../../papyrus/semantics/context';
import type { Library } from '../../papyrus/semantics/library';
import type { Script } from '../../papyrus/semantics/script';
import { signatureText } from '../../papyrus/syntax/signature-text';
import type { Fingerprint } from './job';

export function digest(content: string | Uint8Array): string {
  // Loaded here because a plain compile never hashes, and would pay for the module at every start.
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  return createHash('sha1').update(content).digest('base64url');
}

/** Sums up what a library says about other scripts, in a form that can be compared with a later library's. */
export class LibraryFacts {
  private readonly library: Library;
  private readonly digests: WeakMap<Script, string>;
  private readonly names = new Map<string, string>();

  constructor(library: Library, digests: WeakMap<Script, string> = new WeakMap()) {
    this.library = library;
    this.digests = digests;
  }

  record({ signatures, names }: Dependencies): Pick<Fingerprint, 'signatures' | 'names'> {
    return {
      signatures: [...signatures].map((key) => [key, this.signature(key)]),
      names: [...names].map((key) => [key, this.name(key)]),
    };
  }

  stillHold({ signatures, names }: Fingerprint): boolean {
    return (
      names.every(([key, fact]) => this.name(key) === fact) &&
      signatures.every(([key, fact]) => this.signature(key) === fact)
    );
  }

  private signature(key: string): string {
    const script = this.library.script(key);
    if (!script) return '';
    let known = this.digests.get(script);
    if (known === undefined) {
      known = digest(`${signatureText(script.node)}\n${hasChangingData(script)} ${script.fault !== undefined}`);
      this.digests.set(script, known);
    }
    return known;
  }

  private name(key: string): string {
    let fact = this.names.get(key);
    if (fact === undefined) {
      const { library } = this;
      const isScript = library.has(key);
      fact = `${isScript ? 's' : ''}${isScript && library.reserves(key) ? 'r' : ''}${library.source.hasNamespace(key) ? 'n' : ''}`;
      this.names.set(key, fact);
    }
    return fact;
  }
}
