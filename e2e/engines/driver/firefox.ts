import { expect } from '@playwright/test';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { locate } from '../../../scripts/browser.js';
import { SCREEN } from './desktop';
import type { Command, Engine, Launch } from './engine';
import { connectMarionette } from './marionette';
import { PATIENT, install, start } from './programs';

const COMMANDS: Record<Command, string> = {
  navigate: 'WebDriver:Navigate',
  execute: 'WebDriver:ExecuteScript',
  actions: 'WebDriver:PerformActions',
  sendKeys: 'WebDriver:ElementSendKeys',
  print: 'WebDriver:Print',
};

/** Without these, Firefox calls home at every start. The first stops whatever the others miss. */
const QUIET = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.blockedURIs.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.safebrowsing.update.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

function writePreferences({ profile, downloads, isPrivate }: Launch) {
  const preferences = {
    ...QUIET,
    'marionette.port': 0,
    'browser.privatebrowsing.autostart': isPrivate,
    'browser.download.dir': downloads,
    'browser.download.folderList': 2,
    'browser.download.alwaysOpenPanel': false,
    // Spare processes only slow the start.
    'dom.ipc.processPrelaunch.enabled': false,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  writeFileSync(join(profile, 'user.js'), lines.join(''));
}

const program = () => locate('firefox-esr') ?? locate('firefox');

export const firefox: Engine = {
  install: () => install({ 'firefox-esr': program() }),

  async launch(options) {
    const portFile = join(options.profile, 'MarionetteActivePort');
    rmSync(portFile, { force: true });
    writePreferences(options);
    const size = ['--width', String(SCREEN.width), '--height', String(SCREEN.height)];
    const browser = start(program()!, ['--marionette', '--no-remote', '--profile', options.profile, ...size], {
      ...options.env,
      // Firefox then ends rather than contact another machine, and heeds `services.settings.server`.
      MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1',
      MOZ_CRASHREPORTER_DISABLE: '1',
    });
    try {
      const port = () => Number(readFileSync(portFile, 'utf8'));
      await expect(() => expect(port()).toBeGreaterThan(0)).toPass(PATIENT);
      const call = await connectMarionette(port());
      const { capabilities } = Object(await call('WebDriver:NewSession'));
      return {
        version: capabilities.browserVersion,
        send: async (command, parameters) => Object(await call(COMMANDS[command], parameters)).value,
        quit: () =>
          call('Marionette:Quit')
            .then(() => browser.ended)
            .finally(() => browser.stop()),
      };
    } catch (error) {
      await browser.stop();
      throw error;
    }
  },
};
