export { type CompiledFile, type CompileOptions, type CompileResult, compile, compileFiles } from './build/api';
export type { GameId } from './games/profile';
export { disassemble } from './pex/assembly';
export type {
  PexDebugInfo,
  PexFile,
  PexFunction,
  PexInstruction,
  PexLineTable,
  PexObject,
  PexProperty,
  PexPropertyGroup,
  PexSlot,
  PexState,
  PexStruct,
  PexStructMember,
  PexStructOrder,
  PexUserFlag,
  PexValue,
  PexVariable,
} from './pex/model';
export { Op } from './pex/opcodes';
export { readPex } from './pex/reader';
export { writePex } from './pex/writer';
export * from './project/menu-xml-api';
export type { Circumstances, ScriptSnapshot, TestFailure, TestResult, TraceEntry } from './testing/results';
export { runTests, type TestOptions } from './testing/run-tests';
export { type GameForm, type ScriptValue, type Simulation, simulate } from './testing/simulation';
export { type Diagnostic, InputError, type Severity } from './text/diagnostic';
