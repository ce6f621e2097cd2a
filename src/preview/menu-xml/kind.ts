import { Hono } from 'hono';
import type { PreviewKind } from '../kind';

export function menuXmlKind(): PreviewKind {
  return {
    id: 'menu-xml',
    title: 'Menu XML',
    routes: new Hono(),
    isInput: () => false,
    load: () => ({ menus: [], findings: [] }),
  };
}
