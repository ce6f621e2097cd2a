/** One spelling of a caseless name. */
export interface Name {
  /** As the author wrote it. */
  readonly text: string;
  /** Folded to lower case, for comparing and for maps. */
  readonly key: string;
  /** The keyword that it spells, or 0. */
  readonly keyword: number;
}

/** Pays for case folding and keyword recognition once for each spelling. */
export class NameTable {
  private readonly spellings = new Map<string, Name>();
  private readonly keywords: ReadonlyMap<string, number>;

  constructor(keywords: ReadonlyMap<string, number>) {
    this.keywords = keywords;
  }

  intern(text: string): Name {
    return this.spellings.get(text) ?? this.add(text);
  }

  private add(text: string): Name {
    const folded = text.toLowerCase();
    // Sharing one string object lets the engine compare keys by address.
    const key = folded === text ? text : this.intern(folded).key;
    const name = { text, key, keyword: this.keywords.get(key) ?? 0 };
    this.spellings.set(text, name);
    return name;
  }
}
