import type { TestFailure, TestResult } from './results';

const ENTITIES: Readonly<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&quot;',
  '\n': '&#10;',
  '\t': '&#9;',
};

/** XML cannot hold most control characters, nor half of a surrogate pair, even as references. */
function escaped(text: string): string {
  return text.replace(/[<>&"\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (character) => ENTITIES[character] ?? '?');
}

function counts(results: readonly TestResult[]): string {
  const seconds = results.reduce((sum, { ms }) => sum + ms, 0) / 1000;
  const failed = results.filter(({ status }) => status === 'failed').length;
  return `tests="${results.length}" failures="${failed}" errors="0" time="${seconds.toFixed(3)}"`;
}

function failureText({ message, file, line, stacks, hint }: TestFailure): string {
  return [`${file}(${line}): ${message}`, ...stacks.flat().map((frame) => `\t${frame}`), ...(hint ? [hint] : [])].join(
    '\n',
  );
}

function testCase({ script, name, ms, failures, log, seed }: TestResult): string[] {
  const replay = seed === undefined ? [] : [`Replay it with --seed ${seed}`];
  const details = escaped([...failures.map(failureText), ...replay].join('\n'));
  return [
    `    <testcase classname="${escaped(script)}" name="${escaped(name)}" time="${(ms / 1000).toFixed(3)}">`,
    ...failures.slice(0, 1).map(({ message }) => `      <failure message="${escaped(message)}">${details}</failure>`),
    ...(log.length > 0 ? [`      <system-out>${escaped(log.join('\n'))}</system-out>`] : []),
    '    </testcase>',
  ];
}

export function junitReport(results: readonly TestResult[]): string {
  const suites = [...new Set(results.map(({ script }) => script))].flatMap((script) => {
    const own = results.filter((result) => result.script === script);
    return [`  <testsuite name="${escaped(script)}" ${counts(own)}>`, ...own.flatMap(testCase), '  </testsuite>'];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts(results)}>`,
    ...suites,
    '</testsuites>',
    '',
  ].join('\n');
}
