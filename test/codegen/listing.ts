import { disassemble } from '../../src/index';

const STATE_FUNCTIONS = /^(GetState|GotoState|onBeginState|onEndState)$/i;

/**
 * The code of a script, a row for each source line. A temporary is shown as `$type`, since its name is free
 * to change, and a label is numbered within its function.
 */
export function listing(pex) {
  const rows = [];
  for (const [, name, text] of disassemble(pex).matchAll(/\.function (\S+)(.*?)\.endFunction/gs)) {
    if (STATE_FUNCTIONS.test(name)) continue;
    const types = new Map([...text.matchAll(/\.local (::temp\d+) (\S+)/g)].map(([, temp, type]) => [temp, type]));
    const labels = text.match(/label\d+(?=:)/g) ?? [];
    const code = /\.code(.*)\.endCode/s.exec(text)?.[1] ?? '';
    rows.push(name);
    let current = '';
    for (const written of code.match(/\S.*/g) ?? []) {
      const [instruction, line = ''] = written
        .replace(/::temp\d+/g, (temp) => `$${types.get(temp).toLowerCase()}`)
        .replace(/label\d+/, (label) => `L${labels.indexOf(label)}`)
        .split(' ;@line ');
      if (line && line === current) rows[rows.length - 1] += `; ${instruction}`;
      else rows.push(`${line.padStart(4)}  ${instruction}`);
      current = line;
    }
  }
  return `${rows.join('\n')}\n`;
}
