import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { fail, run, say } from './run.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome'];

/** Keeps the browser off the network: nothing but this machine has an address. */
const ARGUMENTS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** @returns {string | undefined} `CHROMIUM_PATH`, or else a Chromium or Chrome on this machine. */
function findChromium() {
  const { CHROMIUM_PATH, PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  if (CHROMIUM_PATH) {
    return existsSync(CHROMIUM_PATH) ? CHROMIUM_PATH : fail(`CHROMIUM_PATH is ${CHROMIUM_PATH}, but no file is there.`);
  }
  return [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...[PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((folder) =>
      folder ? join(folder, 'Google/Chrome/Application/chrome.exe') : [],
    ),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

function installDebianPackage() {
  const apt = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  const [program, ...args] = process.getuid?.() === 0 ? apt : ['sudo', ...apt];
  run(program, [...args, 'update']);
  run(program, [...args, 'install', '--yes', '--no-install-recommends', 'chromium']);
}

/** @returns {string} The path of a Chromium, which is installed first if there is none. */
export function provideChromium() {
  if (!findChromium()) {
    say("no Chromium or Chrome was found, so Playwright's is being downloaded.");
    run('npx', ['playwright', 'install', '--no-shell', 'chromium']);
  }
  if (!findChromium() && existsSync('/etc/debian_version')) {
    say("the download failed, so Debian's package chromium is being installed.");
    installDebianPackage();
  }
  return findChromium() ?? fail('no browser could be installed. Install Chromium or Chrome, or set CHROMIUM_PATH.');
}

/** @returns {{ executablePath: string, args: string[] }} What Playwright needs in order to start the browser. */
export function launchOptions() {
  return { executablePath: provideChromium(), args: ARGUMENTS };
}
