import type { Refusal } from '../protocol';

const STOPPED = 'The preview has stopped, so that was not done. Run sedge preview again.';

/** Asks one of a kind's routes: a POST of JSON if there is a body. Throws an Error that tells the user why it failed. */
export async function respond(kind: string, route: string, body?: unknown): Promise<Response> {
  const post = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${kind}/${route}`, body === undefined ? {} : post).catch(() => undefined);
  if (!response?.ok) throw new Error(response ? ((await response.json()) as Refusal).message : STOPPED);
  return response;
}

/** The same, for a route that answers with JSON. */
export async function request<Answer>(kind: string, route: string, body?: unknown): Promise<Answer> {
  return (await respond(kind, route, body)).json();
}
