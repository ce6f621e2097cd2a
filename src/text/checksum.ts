/** FNV-1a of `length` numbers, as eight hex digits. Saves and sealed plugins store it, so it must never change. */
export function fnv1a(length: number, numberAt: (index: number) => number): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < length; index++) hash = Math.imul(hash ^ numberAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
