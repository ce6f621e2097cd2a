import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import type { Mod } from './mod';

const { env } = process;
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const ON_MAC = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => `${name}.app/Contents/MacOS/${name}`);
const NO_BROWSER = 'no Chromium, Chrome or Edge was found; install one, or set SEDGE_BROWSER to its program';

function within(folders, names) {
  return folders.filter(Boolean).flatMap((folder) => names.map((name) => join(folder, name)));
}

const executablePath =
  env.SEDGE_BROWSER ??
  [
    ...within((env.PATH ?? '').split(delimiter), COMMANDS),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], ON_WINDOWS),
    ...within(['/Applications', join(homedir(), 'Applications')], ON_MAC),
  ].find(existsSync);

let launched: Promise<Browser> | undefined;

async function closeBrowser() {
  const closing = launched;
  launched = undefined;
  await (await closing)?.close();
}

/** A test with a page of a real browser. It fails if the page throws, or breaks its content policy. */
export function browserTest(name, run) {
  // Test files share this module, so each asks for itself.
  afterAll(closeBrowser, 60_000);
  test(name, async ({ skip }) => {
    if (!executablePath && env.SEDGE_REQUIRE_BROWSER) throw new Error(NO_BROWSER);
    if (!executablePath) {
      console.warn(`Skipped "${name}": ${NO_BROWSER}`);
      skip(NO_BROWSER);
    }
    launched ??= chromium.launch({ executablePath });
    const page = await (await launched).newPage({ viewport: { width: 1440, height: 860 } });
    onTestFinished(() => page.close());
    const faults: string[] = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    await run(page);
    expect(faults).toEqual([]);
  });
}

/** Runs `sedge preview` in a mod, on a free port, until `kill` or the end of the test. */
export async function startPreview(mod: Mod, ...words: string[]) {
  const running = mod.start('preview', '--port', '0', ...words);
  const findUrl = () => /http:\S+/.exec(running.printed())?.[0] ?? expect.fail(`no URL in: ${running.printed()}`);
  return { ...running, url: await vi.waitFor(findUrl, { timeout: 30_000, interval: 20 }) };
}
