import type { Environment } from '../../host/environment';
import { homeFolder, variableOf } from '../../host/environment';
import { inputError } from '../../text/diagnostic';
import { entryOf } from '../../text/maps';
import { didYouMean } from '../../text/suggest';
import type { Setting } from './project-file';

const REFERENCE = /@@|@\{(\w+)\}|@([a-z_]\w*)|%([a-z_][\w()]*)%|\$\{(\w+)\}|\$([a-z_]\w*)|^~(?=[\\/]|$)/gi;
/** Variables that each use another twice would otherwise double without bound. */
const LONGEST_VALUE = 32_768;
const DEEPEST_REFERENCE = 100;

/** Fills in a project's own `@Name` variables, and the environment's in the notation of any system. */
export class Variables {
  private readonly file: string;
  private readonly environment: Environment;
  private readonly definitions = new Map<
    string,
    { readonly name: string; readonly text: string; readonly line: number }
  >();
  private readonly values = new Map<string, Setting>();
  private readonly expanding: string[] = [];

  constructor(file: string, environment: Environment) {
    this.file = file;
    this.environment = environment;
  }

  define(name: string, text: string, line: number): void {
    if (this.values.get(name.toLowerCase())?.unsetVariable) this.values.delete(name.toLowerCase());
    this.definitions.set(name.toLowerCase(), { name, text, line });
  }

  /** Defines a variable whose text is not searched for others. One with no text spoils a path. */
  provide(name: string, text: string | undefined): void {
    this.values.set(name.toLowerCase(), {
      text: text ?? '',
      line: 0,
      unsetVariable: text === undefined ? name : undefined,
    });
  }

  /** A command is left to its shell to fill from the environment, which keeps those values text. */
  expand(written: string, line: number, usesEnvironment = true): Setting {
    let unsetVariable: string | undefined;
    let length = written.length;
    const text = written.replace(
      REFERENCE,
      (whole, braced?: string, bare?: string, ...others: (string | undefined)[]) => {
        if (whole === '@@') return '@';
        const own = braced ?? bare;
        if (own === undefined && !usesEnvironment) return whole;
        const name = others[0] ?? others[1] ?? others[2];
        const value = own === undefined ? this.fromEnvironment(name, whole) : this.valueOf(own, line);
        unsetVariable ??= value.unsetVariable;
        length += value.text.length;
        if (length > LONGEST_VALUE)
          throw inputError('bad-project', `this value grows beyond ${LONGEST_VALUE} characters`, this.file, line);
        return value.text;
      },
    );
    return { text, line, unsetVariable };
  }

  /** No name means `~`. */
  private fromEnvironment(name: string | undefined, written: string): Omit<Setting, 'line'> {
    const { environment } = this;
    const text = name === undefined ? homeFolder(environment) : variableOf(environment, name);
    return text === undefined ? { text: written, unsetVariable: name ?? 'HOME' } : { text, unsetVariable: undefined };
  }

  private valueOf(name: string, line: number): Setting {
    const key = name.toLowerCase();
    const known = this.values.get(key);
    if (known) return known;
    const definition = this.definitions.get(key);
    if (!definition) {
      const hint = didYouMean(
        name,
        [...this.definitions.values()].map((other) => other.name),
      );
      throw inputError(
        'bad-project',
        `there is no variable ${name}${hint || '; write @@ for a plain @'}`,
        this.file,
        line,
      );
    }
    if (this.expanding.includes(key))
      throw inputError('bad-project', `the variable ${name} is defined by way of itself`, this.file, definition.line);
    if (this.expanding.push(key) > DEEPEST_REFERENCE) {
      throw inputError(
        'bad-project',
        `variables refer to each other more than ${DEEPEST_REFERENCE} deep`,
        this.file,
        line,
      );
    }
    try {
      return entryOf(this.values, key, () => this.expand(definition.text, definition.line));
    } finally {
      this.expanding.pop();
    }
  }
}
