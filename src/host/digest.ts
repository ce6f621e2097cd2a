/** Short, and the same for the same content. It guards against chance, not against an attacker. */
export function digest(content: string | Uint8Array): string {
  // Loaded here because a plain compile never hashes, and would pay for the module at every start.
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  return createHash('sha1').update(content).digest('base64url');
}
