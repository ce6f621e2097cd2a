import { Op, opcodeOf } from '../../pex/opcodes';
import type { Callable, Place, Run } from '../callable';
import { lineStarts } from '../observer';
import type { ScriptClass } from '../script-class';
import { NONE } from '../types';
import { analyzeFlow, labelOf, type Region } from './control-flow';
import { asNumberIfOne, FunctionScope } from './function-scope';
import { InstructionWriter } from './instructions';
import { RUNTIME } from './runtime';

/** Calls nest this deep on JavaScript's stack before they are moved to the heap. */
const DEEPEST_DIRECT_CALL = 128;
const RUNTIME_NAMES = new RegExp(`\\b(?:${Object.keys(RUNTIME).join('|')})\\b`, 'g');

const WRITES_IN_PLACE: ReadonlySet<Op | undefined> = new Set([
  Op.ArraySetElement,
  Op.ArrayAddElements,
  Op.ArrayInsertElement,
  Op.ArrayRemoveElements,
  Op.ArrayRemoveLastElement,
  Op.ArrayClearElements,
  Op.StructSet,
]);

interface Translation {
  readonly source: string;
  readonly constants: readonly unknown[];
  readonly destinations: readonly (Place | undefined)[];
  readonly resumePoints: ReadonlySet<number>;
}

/**
 * Turns a function into JavaScript. Its locals are JavaScript's and its calls are direct, so it runs at that speed.
 * It stops by writing its locals into a frame, and is resumed by reading them back and passing over every statement
 * that lies before `pc`.
 */
export function translate(code: Callable): Run {
  const { source, constants, destinations, resumePoints } = writeFunction(code);
  Object.assign(code, { destinations, resumePoints });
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

  const { regions, runLengths } = analyzeFlow(code.body.code);
  const countHit = hitCounter(scope, runLengths);
  const tellObserver = observerCalls(scope, destinations);
  const charged = statements.map((statement, pc) => {
    const length = runLengths.get(pc);
    return `${length ? `s.fuel-=${length};` : ''}${countHit(pc)}${tellObserver(pc)}${statement}`;
  });
  const { resumePoints } = writer;
  const source = layOut(scope, nest(charged, regions, resumePoints));
  return { source, constants: scope.constants, destinations, resumePoints };
}

/** Puts the statements in their regions, and each stretch between two boundaries behind a test of `pc`. */
function nest(statements: readonly string[], regions: readonly Region[], resumePoints: ReadonlySet<number>): string {
  const openings: string[] = [];
  const closings: string[] = [];
  for (const { kind, target, start, end } of regions) {
    openings[start] = `${labelOf(kind, target)}:${kind === 'loop' ? 'for(;;)' : ''}{${openings[start] ?? ''}`;
    closings[end] = `${closings[end] ?? ''}${kind === 'loop' ? 'break}' : '}'}`;
  }
  const lines = statements.map((statement, pc) => {
    const boundary = (closings[pc] ?? '') + (openings[pc] ?? '');
    return boundary || resumePoints.has(pc) ? `${pc > 0 ? '}' : ''}${boundary}if(pc<=${pc}){${statement}` : statement;
  });
  return `${lines.join('\n')}}`;
}

function layOut(scope: FunctionScope, body: string): string {
  const { code } = scope;
  const { isGlobal } = code.body;
  const self = scope.constant(code);
  const all = code.slots.map((_, index) => `v${index}`);
  const parameters = all.slice(0, code.parameterCount);
  const locals = code.slots
    .map(({ type }, index) => `,v${index}=${scope.literalDefault(type)}`)
    .slice(code.parameterCount);
  const restored = code.slots.map(({ type }, index) => `v${index}=${asNumberIfOne(`r[${index}]`, type)};`);
  const given = code.parameters.map(({ type }, index) => `v${index}=${asNumberIfOne(`v${index}`, type)};`);
  const answer = `r=intercepted(s,${self},self,[${parameters}]);if(r!==undefined)return r;`;
  const { observer } = code.owner.program;
  const begin = code.isIntercepted ? answer : '';
  const isNew = 'pc===0&&(d>0||s.resumed.calledIn!==undefined)';
  const access = `read:()=>[${all}],write:r=>{${restored.join('')}}`;
  const live = `const f=(s.live??=[])[d]={code:${self},self,pc:pc&&pc-1,isNew:${isNew},${access}};`;
  return `function(${['s', 'd', 'self', ...parameters]}){
let pc=0,r,t${locals.join('')};
if(d<0){d=0;pc=s.resumed.pc|0;r=s.resumed.slots;${restored.join('')}${begin && `if(s.resumed.calledIn!==undefined){${begin}}`}}
else if(d>${DEEPEST_DIRECT_CALL}||s.fuel<0${isGlobal ? '' : '||self.isGated'})return s.enter(${self},self,[${parameters}]);
else{${given.join('')}${begin}}
${isGlobal ? '' : 'const own=self.variables;'}${observer ? live : ''}
run:{${body}}
return s.spill(${self},self,pc,[${all}])}`;
}

/** A write is told before the next instruction, which a result that had to wait for its stack also reaches. */
function observerCalls(scope: FunctionScope, destinations: readonly (Place | undefined)[]): (pc: number) => string {
  const { code } = scope;
  const { observer } = code.owner.program;
  if (!observer) return () => '';
  const name = scope.constant(observer);
  const starts = lineStarts(code, observer.linesOf(code));
  return (pc) => {
    const place = destinations[pc - 1];
    const isShared = (place && place.home !== 'frame') || WRITES_IN_PLACE.has(code.body.code[pc - 1]?.op);
    const isNamed = place && !/^::(?:temp|nonevar)/i.test(place.name);
    const wrote = isShared || isNamed ? `${name}.wrote(s,d,${isShared});` : '';
    return starts.has(pc) ? `${wrote}f.pc=${pc};${name}.line(s,d);` : wrote;
  };
}

function hitCounter(scope: FunctionScope, runLengths: ReadonlyMap<number, number>): (pc: number) => string {
  const { code } = scope;
  const { lines, owner } = code;
  if (!owner.program.measuresCoverage || lines.length === 0) return () => '';
  code.hits ??= new Float64Array(lines.length);
  const hits = scope.constant(code.hits);
  return (pc) => (pc < lines.length && (runLengths.has(pc) || lines[pc] !== lines[pc - 1]) ? `${hits}[${pc}]++;` : '');
}
