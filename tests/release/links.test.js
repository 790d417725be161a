// Each release's links open what they opened, on the server's page and on the site.
import { test } from "node:test";
import { browser, finish, server } from "../support/browser.js";
import { visit } from "./observe_links.js";
import { RELEASES, assertHolds } from "./releases.js";

for (const { version, record } of RELEASES)
  for (const [link, then] of Object.entries(record.links ?? {}))
    test(`${version}: ?${link} opens the same place`, async () =>
      assertHolds(await visit(browser, server.url, link), then, link));

finish();
