import type { JSX } from 'preact';
import { parseMarkup, type Run } from '../../../mcm/markup';

/** The size of a menu's ordinary text, in the game's pixels. */
const USUAL_SIZE = 22;

/** A mod's text in the styles that it asks for. It reaches the page only as text nodes. */
export function Markup({ text }: { readonly text: string }): JSX.Element {
  return (
    <>
      {parseMarkup(text).map(({ align, runs }, line) => (
        <span key={line} class="mcm-line" style={{ textAlign: align }}>
          {runs.map((run, index) => (
            <span key={index} style={styleOf(run)}>
              {run.text}
            </span>
          ))}
        </span>
      ))}
    </>
  );
}

function styleOf({ isBold, isItalic, isUnderlined, color, size }: Run): Record<string, string | undefined> {
  return {
    color,
    fontWeight: isBold ? '700' : undefined,
    fontStyle: isItalic ? 'italic' : undefined,
    textDecoration: isUnderlined ? 'underline' : undefined,
    fontSize: size ? `${size / USUAL_SIZE}em` : undefined,
  };
}
