const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '"': '\\"', '\\': '\\\\' };

/** A string as Papyrus writes it. Other control characters are shown in hex, so that they cannot act on a terminal. */
export function quoted(text: string): string {
  const escaped = text.replace(
    /["\\\p{Cc}]/gu,
    (character) => ESCAPES[character] ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  return `"${escaped}"`;
}

/** The shortest decimal, without an exponent, that reads back as the same 32-bit float. */
export function floatText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  let digits = 1;
  while (digits < 9 && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  const [mantissa = '', exponent] = Math.abs(value)
    .toExponential(digits - 1)
    .split('e');
  const figures = mantissa.replace('.', '');
  const point = Number(exponent) + 1;
  const whole = point > 0 ? figures.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? figures.slice(point) : '0'.repeat(-point) + figures;
  return `${value < 0 || Object.is(value, -0) ? '-' : ''}${whole}.${fraction || '0'}`;
}
