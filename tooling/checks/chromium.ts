import { chromium, type Browser } from 'playwright-core';
import { sh } from './workspace.js';

/** Starts the Chromium or Chrome that is installed on this machine. The caller closes it. */
export function launchChromium(): Promise<Browser> {
  const executablePath = sh(
    'command -v chromium || command -v chromium-browser || command -v google-chrome',
  ).trim();
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
