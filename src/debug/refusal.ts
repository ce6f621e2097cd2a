import { InputError } from '../text/diagnostic';
import { located } from '../vm/log';

/** Why a request cannot be met, in words for the user. */
export class Refusal extends Error {}

/** The reason, if the error is a refusal or the user's files are at fault. Any other is thrown again. */
export function reasonOf(error: unknown): string {
  if (error instanceof InputError) return located(error);
  if (error instanceof Refusal) return error.message;
  throw error;
}
