// The system's Chromium, whose headless shell is twice as fast. CHROMIUM names another.
import { execSync } from "node:child_process";
import { chromium } from "playwright-core";

const executablePath =
  process.env.CHROMIUM ??
  execSync("command -v chromium-headless-shell || command -v chromium").toString().trim();

// Only a test that fails waits this long, so the limit can leave room for a loaded machine.
const PATIENCE = process.env.SHS_IMPATIENT ? 10000 : 180000;

export async function launchBrowser() {
  const browser = await chromium.launch({ executablePath });
  const newContext = browser.newContext.bind(browser); // which newPage() calls too
  browser.newContext = async (options) => {
    const context = await newContext(options);
    context.setDefaultTimeout(PATIENCE);
    return context;
  };
  return browser;
}
