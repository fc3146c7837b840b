import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/setup/programs.mjs';

const unwantedFeatures = [
  // Each new window would start a process for an address bar that nobody sees.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'InitialWebUI', 'PreloadTopChromeWebUI'],
  // A process kept ready for another site would never be used.
  'SpareRendererForSitePerProcess',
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
        // Tabs share a process, and with it the compiled scripts: see tests/support/e2e/contexts.ts.
        '--process-per-site',
        // A page lives for seconds here, too short to repay the optimising compilers.
        '--js-flags=--max-opt=1 --no-flush-bytecode --min-semi-space-size=64',
        `--disable-features=${unwantedFeatures.join()}`,
      ],
    },
  },
});
