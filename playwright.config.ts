import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/setup/programs.mjs';

const unwantedFeatures = [
  // Each new window would start a process for an address bar that nobody sees.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'InitialWebUI', 'PreloadTopChromeWebUI'],
  // This list replaces Playwright's own, from which these matter here.
  ...['HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable', 'PaintHolding', 'DestroyProfileOnBrowserClose'],
];

export default defineConfig({
  testDir: 'tests/e2e',
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    reducedMotion: 'reduce',
    locale: 'en-US',
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findChromium(),
      args: [
        // Staff reach Backdesk over plain http under a name, where browsers withhold what they allow localhost.
        '--host-resolver-rules=MAP backdesk.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
        '--disable-gpu',
        `--disable-features=${unwantedFeatures.join()}`,
      ],
    },
  },
});
