/** Something that the player can pick now: a prompt, or an item of a menu. */
export interface Choice {
  readonly text: string;
  /** What else a test can call it, such as an editor id. */
  readonly names: readonly (string | undefined)[];
  take(): void;
}

/** Something that the player cannot pick now. */
export interface Withheld {
  readonly text: string;
  readonly names: readonly (string | undefined)[];
  /** A clause that names the record, and what stands in its way. */
  why(): string;
}

/** What is before the player: a conversation or a terminal. */
export interface Offer {
  readonly choices: readonly Choice[];
  withheld(): readonly Withheld[];
}
