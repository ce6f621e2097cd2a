/** The most arguments that are safely passed in one call. */
const CHUNK = 8192;

/** One character for each byte. */
export function decodeLatin1(bytes: Uint8Array): string {
  if (bytes.length <= CHUNK) return Reflect.apply(String.fromCharCode, undefined, bytes);
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += decodeLatin1(bytes.subarray(at, at + CHUNK));
  return text;
}

/**
 * The size at which a growing buffer starts. V8 optimises on the assumption that a field which has never changed never
 * will, and must start again when it does. A buffer this small is outgrown before that can happen.
 */
export const FIRST_BUFFER_SIZE = 64;

/** The buffer itself if it is long enough, or else a copy with room to spare. */
export function withRoomFor(length: number, buffer: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  if (length <= buffer.length) return buffer;
  const larger = new Uint8Array(length * 2);
  larger.set(buffer);
  return larger;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
