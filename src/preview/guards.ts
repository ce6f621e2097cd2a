import type { MiddlewareHandler } from 'hono';

const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d{1,5})?$/i;

/** Even if a mod's text did reach the page as markup, it could neither run nor fetch anything. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Keeps other sites out: one can point its own name at this machine, or have the browser send requests here. */
export const ownPageOnly: MiddlewareHandler = async (context, next) => {
  const host = context.req.header('host') ?? '';
  const origin = context.req.header('origin');
  const site = context.req.header('sec-fetch-site') ?? 'none';
  const isOwnRequest = site === 'same-origin' || site === 'none' || context.req.path === '/';
  if (!LOOPBACK_HOST.test(host) || (origin !== undefined && origin !== `http://${host}`) || !isOwnRequest) {
    return context.json({ message: 'the preview answers only its own page, on this computer' }, 403);
  }
  await next();
  context.header('Content-Security-Policy', CONTENT_POLICY);
  context.header('X-Content-Type-Options', 'nosniff');
  context.header('Cross-Origin-Resource-Policy', 'same-origin');
  if (!context.res.headers.has('Cache-Control')) context.header('Cache-Control', 'no-store');
};
