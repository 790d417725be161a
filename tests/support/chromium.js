// The system's Chromium, whose headless shell is twice as fast. CHROMIUM names another.
import { execSync } from "node:child_process";
import { chromium } from "playwright-core";

const executablePath =
  process.env.CHROMIUM ??
  execSync("command -v chromium-headless-shell || command -v chromium").toString().trim();

export const launchBrowser = () => chromium.launch({ executablePath });
