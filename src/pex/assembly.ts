import { layoutOf } from './layout';
import { floatText, quoted } from './literal-text';
import type { PexFile, PexFunction, PexLineTable, PexObject, PexProperty, PexValue, PexVariable } from './model';
import { opcodeOf } from './opcodes';

/** The assembly listing of a `.pex`, in the notation of `.pas` files. */
export function disassemble(file: PexFile): string {
  return new Listing(file).text();
}

/** One function's instructions and labels, a line each. */
export function listInstructions(
  { code }: PexFunction,
  sourceLines: readonly number[] = [],
  label: (number: number) => string = (number) => `label${number}`,
): string[] {
  const targets = code.map(({ op, operands }, index) => index + Number(operands[opcodeOf(op).jump]?.value));
  const ordered = [...new Set(targets.filter(Number.isInteger))].sort((a, b) => a - b);
  const labels = new Map(ordered.map((target, number) => [target, label(number)]));
  const lines: string[] = [];
  for (let index = 0; index <= code.length; index++) {
    if (labels.has(index)) lines.push(`${labels.get(index)}:`);
    const instruction = code[index];
    if (!instruction) break;
    const { mnemonic, jump } = opcodeOf(instruction.op);
    const operands = instruction.operands.map((operand, position) =>
      position === jump ? labels.get(targets[index] as number) : valueText(operand),
    );
    const line = sourceLines[index];
    lines.push([mnemonic, ...operands].join(' ') + (line ? ` ;@line ${line}` : ''));
  }
  return lines;
}

function valueText(value: PexValue): string {
  switch (value.kind) {
    case 'none':
      return 'None';
    case 'string':
      return quoted(value.value);
    case 'float':
      return floatText(value.value);
    default:
      return String(value.value);
  }
}

function lineTableKey(object: string, state: string, name: string, kind: PexLineTable['kind']): string {
  return [object, state, name, kind].join('\n').toLowerCase();
}

class Listing {
  private readonly file: PexFile;
  private readonly lineTables = new Map<string, readonly number[]>();
  private readonly lines: string[] = [];
  private depth = 0;
  private labelCount = 0;

  constructor(file: PexFile) {
    this.file = file;
    for (const { object, state, name, kind, lines } of file.debug?.functions ?? []) {
      this.lineTables.set(lineTableKey(object, state, name, kind), lines);
    }
  }

  text(): string {
    const { file } = this;
    this.block('info', '', () => {
      this.line(`.source ${quoted(file.sourceName)}`);
      this.line(`.modifyTime ${file.debug?.modifyTime ?? 0}`);
      this.line(`.compileTime ${file.compileTime}`);
      this.line(`.user ${quoted(file.userName)}`);
      this.line(`.computer ${quoted(file.computerName)}`);
    });
    this.table('userFlagsRef', file.userFlags, (flag) => this.line(`.flag ${flag.name} ${flag.bit}`));
    this.table('objectTable', file.objects, (object) => this.object(object));
    return `${this.lines.join('\n')}\n`;
  }

  private object(object: PexObject): void {
    const layout = layoutOf(this.file.gameNumber);
    this.block('object', `${object.name} ${object.parent}${object.isConst ? ' const' : ''}`, () => {
      this.flagsAndDoc(object);
      this.line(`.autoState ${object.autoState}`);
      if (layout?.hasStructs) {
        this.table('structTable', object.structs, (struct) =>
          this.table('struct', struct.members, (member) => this.variable(member, member.doc), struct.name),
        );
      }
      this.table('variableTable', object.variables, (variable) => this.variable(variable));
      if (layout?.hasGuards) this.table('guardTable', object.guards, (guard) => this.line(`.guard ${guard}`));
      this.table('propertyTable', object.properties, (property) => this.property(object, property));
      if (layout?.hasStructs) this.propertyGroups(object);
      this.table('stateTable', object.states, ({ name, functions }) =>
        this.table(
          'state',
          functions,
          (fn) => this.function(fn, lineTableKey(object.name, name, fn.name, 'function')),
          name,
        ),
      );
    });
  }

  private variable(variable: PexVariable, doc?: string): void {
    this.block('variable', `${variable.name} ${variable.type}${variable.isConst ? ' const' : ''}`, () => {
      this.line(`.userFlags ${variable.userFlags}`);
      this.line(`.initialValue ${valueText(variable.initialValue)}`);
      if (doc !== undefined) this.line(`.docString ${quoted(doc)}`);
    });
  }

  private property(object: PexObject, property: PexProperty): void {
    const { name, autoVariable, getter, setter } = property;
    this.block('property', `${name} ${property.type}${autoVariable === undefined ? '' : ' auto'}`, () => {
      this.flagsAndDoc(property);
      if (autoVariable !== undefined) this.line(`.autoVar ${autoVariable}`);
      if (getter) this.function(getter, lineTableKey(object.name, '', name, 'getter'));
      if (setter) this.function(setter, lineTableKey(object.name, '', name, 'setter'));
    });
  }

  private propertyGroups(object: PexObject): void {
    const groups = this.file.debug?.propertyGroups.filter((group) => group.object === object.name) ?? [];
    this.table('propertyGroupTable', groups, (group) =>
      this.block('propertyGroup', group.name, () => {
        this.flagsAndDoc(group);
        for (const property of group.properties) this.line(`.property ${property}`);
      }),
    );
  }

  private function(fn: PexFunction, key: string): void {
    this.block('function', `${fn.name}${fn.isNative ? ' native' : ''}${fn.isGlobal ? ' static' : ''}`, () => {
      this.flagsAndDoc(fn);
      this.line(`.return ${fn.returnType}`);
      this.table('paramTable', fn.parameters, (slot) => this.line(`.param ${slot.name} ${slot.type}`));
      if (fn.isNative) return;
      this.table('localTable', fn.locals, (slot) => this.line(`.local ${slot.name} ${slot.type}`));
      this.block('code', '', () => this.code(fn, this.lineTables.get(key) ?? []));
    });
  }

  private code(fn: PexFunction, sourceLines: readonly number[]): void {
    for (const line of listInstructions(fn, sourceLines, () => `label${this.labelCount++}`)) this.line(line);
  }

  private flagsAndDoc(owner: { userFlags: number; doc: string }): void {
    this.line(`.userFlags ${owner.userFlags}`);
    this.line(`.docString ${quoted(owner.doc)}`);
  }

  private table<Item>(directive: string, items: readonly Item[], writeItem: (item: Item) => void, heading = ''): void {
    this.block(directive, heading, () => {
      for (const item of items) writeItem(item);
    });
  }

  private block(directive: string, heading: string, writeContents: () => void): void {
    this.line(`.${directive} ${heading}`);
    this.depth++;
    writeContents();
    this.depth--;
    this.line(`.end${directive.charAt(0).toUpperCase()}${directive.slice(1)}`);
  }

  private line(text: string): void {
    // Names in a foreign file can hold anything.
    this.lines.push('  '.repeat(this.depth) + text.trimEnd().replace(/\p{Cc}/gu, '?'));
  }
}
