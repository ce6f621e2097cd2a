import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { LogLine } from '../../mcm/protocol';

export function Log({ lines }: { readonly lines: readonly LogLine[] }): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => list.current?.scrollTo(0, list.current.scrollHeight), [lines.at(-1)?.number]);
  return (
    <div ref={list} class="mcm-log" role="log">
      {lines.length === 0 && <p class="note">Nothing yet.</p>}
      {lines.map(({ number, level, text }) => (
        <p key={number} class={level}>
          {text}
        </p>
      ))}
    </div>
  );
}
