import type { Printer } from './printer';

/** What the launcher tells the commands about this installation. */
export interface Installation {
  readonly version: string;
  /** A digest of the bundled program. */
  readonly compilerId: string;
  /** Where the bundles are. */
  readonly distFolder: string;
  readonly diskThreadEntry: string;
}

export interface Host extends Installation {
  readonly printer: Printer;
}
