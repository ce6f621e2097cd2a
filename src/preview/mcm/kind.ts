import { Hono } from 'hono';
import type { PreviewKind } from '../kind';

export function mcmKind(): PreviewKind {
  return {
    id: 'mcm',
    title: 'Settings menus',
    routes: new Hono(),
    isInput: () => false,
    load: () => ({ menus: [], findings: [] }),
  };
}
