// The requests that set breakpoints. A client may send them before it launches, when no script can be looked at yet.

import type { DebugProtocol } from '@vscode/debugprotocol';
import { Breakpoint, checkFunctionName, stoppingLine } from './breakpoints';
import type { Arguments, Connection } from './connection';
import type { Debuggee } from './debuggee';
import { sourceOf } from './pause';
import { Refusal, reasonOf } from './refusal';
import type { View } from './sources';
import type { Variable } from './variables';

export class BreakpointRequests {
  private readonly connection: Connection;
  private debuggee: Debuggee | undefined = undefined;
  private readonly afterLaunch: ((debuggee: Debuggee) => void)[] = [];
  private nextBreakpoint = 1;
  private readonly watchable: Variable[] = [];

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /** Sets the breakpoints that came before the launch. */
  attach(debuggee: Debuggee): void {
    this.debuggee = debuggee;
    for (const set of this.afterLaunch.splice(0)) set(debuggee);
  }

  onLines(args: Arguments, lineShift: number): object {
    const source = args.inner('source');
    const written = source.number('sourceReference') ? source.requiredText('name') : source.requiredText('path');
    return this.replace(args, (debuggee, place) => {
      const find = (): View => debuggee.sources.find(written);
      const placed = place((one) => {
        const view = find();
        const line = stoppingLine(view, one.requiredNumber('line') - lineShift);
        return { where: line, shown: { line: line + lineShift, source: sourceOf(view) } };
      });
      try {
        debuggee.breakpoints.setOnLines(find().script, placed);
      } catch (error) {
        // Each of its breakpoints has been given the reason.
        reasonOf(error);
      }
    });
  }

  onFunctions(args: Arguments): object {
    return this.replace(args, (debuggee, place) => {
      const placed = place((one) => {
        const name = one.requiredText('name').trim();
        checkFunctionName(debuggee.program, name);
        return { where: name };
      });
      debuggee.breakpoints.setOnFunctions(placed);
    });
  }

  offerVariable(variable: Variable | undefined): DebugProtocol.DataBreakpointInfoResponse['body'] {
    if (!variable?.write) return { dataId: null, description: 'Only a variable of a script can be watched' };
    return { dataId: `${this.watchable.push(variable)}`, description: variable.name, accessTypes: ['write'] };
  }

  onVariables(args: Arguments): object {
    return this.replace(args, (debuggee, place) => {
      const placed = place((one) => {
        const variable = this.watchable[Number(one.requiredText('dataId')) - 1];
        if (!variable) throw new Refusal('this variable is from another run');
        return { where: variable };
      });
      debuggee.breakpoints.setOnVariables(placed);
    });
  }

  onFaults(filters: readonly string[]): undefined {
    const set = ({ breakpoints }: Debuggee): void => {
      breakpoints.stopsAtErrors = filters.includes('errors');
      breakpoints.stopsAtFailures = filters.includes('failures');
    };
    if (this.debuggee) set(this.debuggee);
    else this.afterLaunch.push(set);
  }

  /**
   * Answers a request that replaces some breakpoints. `set` installs them, and gets from `place` those for which its
   * own function found a place. Before the launch none can be placed, so the client is told of each afterwards.
   */
  private replace(args: Arguments, set: (debuggee: Debuggee, place: Placer) => void): object {
    const asked = args.list('breakpoints').map((one) => ({ one, id: this.nextBreakpoint++ }));
    const breakpoints: DebugProtocol.Breakpoint[] = asked.map(({ id }) => ({ id, verified: false, reason: 'pending' }));
    const place: Placer = (locate) =>
      asked.flatMap(({ one, id }, at) => {
        try {
          const [condition, hitCondition, logMessage] = ['condition', 'hitCondition', 'logMessage'].map((name) =>
            one.text(name),
          );
          const breakpoint = new Breakpoint(id, { condition, hitCondition, logMessage });
          const { where, shown } = locate(one);
          breakpoints[at] = { id, verified: true, ...shown };
          return [[where, breakpoint] as const];
        } catch (error) {
          breakpoints[at] = { id, verified: false, reason: 'failed', message: reasonOf(error) };
          return [];
        }
      });
    if (this.debuggee) set(this.debuggee, place);
    else {
      this.afterLaunch.push((debuggee) => {
        set(debuggee, place);
        for (const breakpoint of breakpoints) this.connection.tell('breakpoint', { reason: 'changed', breakpoint });
      });
    }
    return { breakpoints };
  }
}

type Placer = <Where>(
  locate: (asked: Arguments) => { readonly where: Where; readonly shown?: Partial<DebugProtocol.Breakpoint> },
) => (readonly [Where, Breakpoint])[];
