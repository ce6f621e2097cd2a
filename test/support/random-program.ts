import fc from 'fast-check';

/**
 * Random Papyrus with loops, branches, calls, arrays, waits and a second stack. It keeps clear of the two places
 * where the game's own `-optimize` changes a result: constant Floats, which it rounds to seven digits and spells as
 * written, and what a failed division leaves behind.
 */
const int = fc.oneof(fc.integer({ min: 0, max: 20 }), fc.integer({ min: 0, max: 2147483647 })).map(String);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const of = fc.constantFrom;

function expressions(canCall: boolean) {
  return fc.letrec((tie) => {
    const [whole, real, truth, text] = ['whole', 'real', 'truth', 'text'].map((name) => tie(name));
    const pick = (...choices) => fc.oneof({ maxDepth: 3, depthIdentifier: 'expression' }, ...choices);
    return {
      whole: pick(
        fc.oneof(int, of('a', 'b', 'total', 'cells[1]')),
        joined('(', whole, of(' + ', ' - ', ' * '), whole, ')'),
        joined('(', whole, of(' / ', ' % '), of('3', '7', '(-2)', '(a % 5 + 9)'), ')'),
        joined('(', fc.oneof(real, truth), ' as Int)'),
        joined('cells.Find(', whole, ')'),
        joined('(-', whole, ')'),
        ...(canCall ? [joined(of('Inner(', 'partner.Inner('), whole, ')')] : []),
      ),
      real: pick(
        of('x', 'drift', '(a as Float)'),
        joined('(', real, of(' + ', ' - ', ' * '), fc.oneof(real, of('0.5', '1.25', '3')), ')'),
      ),
      truth: pick(
        of('flag', 'True', 'False'),
        joined('(', whole, of(' < ', ' <= ', ' == ', ' != ', ' > '), whole, ')'),
        joined('(', real, of(' < ', ' >= '), real, ')'),
        joined('(', text, ' == ', text, ')'),
        joined('(', truth, of(' && ', ' || '), truth, ')'),
        joined('(!', truth, ')'),
      ),
      text: pick(
        of('word', '"a"', '"A"', '""'),
        joined('(', of('"a"', '"B"'), ' + ', fc.oneof(whole, real, text), ')'),
      ),
    };
  });
}

function body(canCall: boolean) {
  const { whole, real, truth, text } = expressions(canCall);
  const { block } = fc.letrec((tie) => ({
    statement: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        joined(of('a', 'b', 'total', 'cells[1]', 'shared[2]', 'partner.cells[0]'), ' = ', whole),
        joined(of('a', 'total'), of(' += ', ' *= '), whole),
        joined(of('x', 'drift'), ' = ', real),
        joined('flag = ', truth),
        joined('word = ', text),
        joined('Debug.Trace(', fc.oneof(whole, real, truth, text), ')'),
        of(
          'Utility.Wait(0.1)',
          'Game.GetPlayer()',
          'RegisterForSingleUpdate(0.05)',
          'GetFormID()',
          'cells[b % 5] = 1',
          'GotoState("Other")',
        ),
      ),
      joined(
        'If ',
        truth,
        '\n',
        tie('block'),
        '\nElseIf ',
        truth,
        '\n',
        tie('block'),
        '\nElse\n',
        tie('block'),
        '\nEndIf',
      ),
      joined('While turns < 6 && ', truth, '\nturns += 1\n', tie('block'), '\nEndWhile'),
      joined('If ', truth, '\nReturn ', whole, '\nEndIf'),
    ),
    block: fc.array(tie('statement'), { minLength: 1, maxLength: 4 }).map((lines) => lines.join('\n')),
  }));
  const locals =
    'Int b = 2\nInt turns = 0\nFloat x = 1.5\nBool flag = False\nString word = "w"\nInt[] shared = cells\n';
  return joined(locals, block, '\n', block, '\nDebug.Trace(word + x + flag + cells + drift + total)\nReturn a + b');
}

/** The script Subject, whose `Begin` sets everything going. */
export const randomProgram = fc.tuple(body(true), body(false), body(false)).map(
  ([outer, inner, other]) => `Scriptname Subject extends Quest
Int[] Property cells Auto
Subject Property partner Auto
Int total = 3
Float drift = 0.25
Int updates
Event OnInit()
  cells = new Int[3]
EndEvent
Event Begin()
  Debug.Trace("result " + Outer(5))
EndEvent
Event OnUpdate()
  updates += 1
  If updates < 3
    Debug.Trace("update " + Inner(updates))
  EndIf
EndEvent
Int Function Outer(Int a)
${outer}
EndFunction
Int Function Inner(Int a)
${inner}
EndFunction
State Other
Int Function Inner(Int a)
${other}
EndFunction
EndState
`,
);
