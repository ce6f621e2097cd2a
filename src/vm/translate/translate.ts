import { Op, opcodeOf } from '../../pex/opcodes';
import type { Callable, Place, Run } from '../callable';
import type { ScriptClass } from '../script-class';
import { NONE, type ValueType } from '../types';
import { FunctionScope } from './function-scope';
import { InstructionWriter } from './instructions';
import { RUNTIME } from './runtime';

/** Calls nest this deep on JavaScript's stack before they are moved to the heap. */
const DEEPEST_DIRECT_CALL = 128;
const RUNTIME_NAMES = new RegExp(`\\b(?:${Object.keys(RUNTIME).join('|')})\\b`, 'g');

interface Translation {
  readonly source: string;
  readonly constants: readonly unknown[];
  readonly destinations: readonly (Place | undefined)[];
}

/**
 * Turns a function into JavaScript. Its locals are JavaScript's and its calls are direct, so it runs at that speed.
 * Each place where it can stop is a case of one switch: it leaves by writing its locals into a frame, and is resumed
 * by reading them back and going to that case.
 */
export function translate(code: Callable): Run {
  const { source, constants, destinations } = writeFunction(code);
  code.destinations = destinations;
  const used = [...new Set(source.match(RUNTIME_NAMES))];
  const names = constants.map((_, index) => `k${index}=K[${index}]`);
  return new Function('R', 'K', `"use strict";const{${used}}=R,${names};return(${source})`)(RUNTIME, constants);
}

/** Throws an InputError if any function of the script is inconsistent. */
export function verify(script: ScriptClass): void {
  for (const { name, autoVariable } of script.file.object.properties) {
    const getter = script.findProperty(name.toLowerCase())?.getter;
    if (autoVariable !== undefined && getter) writeFunction(getter);
  }
  for (const code of script.ownFunctions()) writeFunction(code);
}

function writeFunction(code: Callable): Translation {
  const scope = new FunctionScope(code);
  const writer = new InstructionWriter(scope);
  const destinations: (Place | undefined)[] = [];
  const statements = code.body.code.map((instruction, pc) => {
    scope.pc = pc;
    const { result } = opcodeOf(instruction.op);
    destinations.push(result < 0 ? undefined : scope.place(instruction.operands[result]));
    return writer.write(instruction, destinations[pc]);
  });
  statements.push(writer.returning({ js: 'null', type: NONE }));

  const { targets, blockLengths } = findBlocks(code);
  const countHit = hitCounter(scope, blockLengths);
  const body = statements.map((statement, pc) => {
    const label = targets.has(pc) || writer.resumePoints.has(pc) ? `case ${pc}:` : '';
    const length = blockLengths.get(pc);
    return `${label}${length ? `s.fuel-=${length};` : ''}${countHit(pc)}${statement}`;
  });
  return { source: layOut(scope, body), constants: scope.constants, destinations };
}

function layOut(scope: FunctionScope, body: readonly string[]): string {
  const { code } = scope;
  const { isGlobal } = code.body;
  const self = scope.constant(code);
  const all = code.slots.map((_, index) => `v${index}`);
  const parameters = all.slice(0, code.parameterCount);
  const locals = code.slots
    .map(({ type }, index) => `,v${index}=${scope.literalDefault(type)}`)
    .slice(code.parameterCount);
  const restored = code.slots.map(({ type }, index) => `v${index}=${asNumberIfOne(`r[${index}]`, type)};`);
  return `function(${['s', 'd', 'self', ...parameters]}){
let pc=0,r,t${locals.join('')};
if(d<0){d=0;pc=s.resumed.pc;r=s.resumed.slots;${restored.join('')}}
else if(d>${DEEPEST_DIRECT_CALL}||s.fuel<0${isGlobal ? '' : '||self.isGated'})return s.enter(${self},self,[${parameters}]);
${isGlobal ? '' : 'const own=self.variables;'}
run:for(;;)switch(pc){
${body.join('\n')}
default:return s.lost()}
return s.spill(${self},self,pc,[${all}])}`;
}

/** Lets the optimiser keep a local in a register. */
function asNumberIfOne(js: string, { kind }: ValueType): string {
  return kind === 'int' ? `${js}|0` : kind === 'float' ? `+${js}` : js;
}

/** Where jumps land, and the length of each run of instructions that has no jump into or out of it. */
function findBlocks({ body: { code } }: Callable): { targets: Set<number>; blockLengths: Map<number, number> } {
  const targets = new Set([0]);
  const starts = new Set([0, code.length]);
  for (const [pc, { op, operands }] of code.entries()) {
    const { jump } = opcodeOf(op);
    if (jump >= 0) targets.add(pc + Number(operands[jump]?.value));
    if (jump >= 0 || op === Op.Return) starts.add(pc + 1);
  }
  const ordered = [...new Set([...starts, ...targets])].sort((a, b) => a - b);
  return { targets, blockLengths: new Map(ordered.map((pc, at) => [pc, (ordered[at + 1] ?? pc) - pc])) };
}

function hitCounter(scope: FunctionScope, blockLengths: ReadonlyMap<number, number>): (pc: number) => string {
  const { code } = scope;
  const { lines, owner } = code;
  if (!owner.program.measuresCoverage || lines.length === 0) return () => '';
  code.hits ??= new Float64Array(lines.length);
  const hits = scope.constant(code.hits);
  return (pc) =>
    pc < lines.length && (blockLengths.has(pc) || lines[pc] !== lines[pc - 1]) ? `${hits}[${pc}]++;` : '';
}
