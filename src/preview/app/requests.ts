import type { Refusal } from '../protocol';

/** Asks one of a kind's routes: a POST of JSON if there is a body. Throws the server's message if it refuses. */
export async function request<Answer>(kind: string, route: string, body?: unknown): Promise<Answer> {
  const post = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${kind}/${route}`, body === undefined ? {} : post);
  const answer: unknown = await response.json();
  if (!response.ok) throw new Error((answer as Refusal).message);
  return answer as Answer;
}
