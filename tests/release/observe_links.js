// Links to the page, as people keep them in slides and course pages, and what each one opens.

export const LINKS = [
  "event=17&step=3",
  "shower=vincia&sectors=on&seed=5&event=2&step=2&panel=histories&details=inspector",
  "event=4&step=5&select=3&jets=durham&ycut=0.02&theme=dark&camera.event=30,10,2,0,0",
  "preset=lep&quark=b&event=725&step=20&hadron-panel=lund",
  "screen=compare&event=507&step=2&pairing=fork&embed",
  "screen=lab&eta2=1&dphi=3",
  "screen=ensemble&events=200&observable=c_parameter&pin=shower%3Dvincia",
  "screen=accuracy&ingredient=colour&check=fc1",
  "screen=matching&scheme=sectors&depth=4",
  "lesson=recoil&card=2",
];

/** Opens a link, and tells the page's complaint, the address that it offers, and its pictures. */
export async function visit(browser, home, link) {
  const page = await browser.newPage({ reducedMotion: "reduce" });
  await page.goto(`${home}?${link}`);
  await page.locator("#caption h2").waitFor({ state: "attached" });
  // The page writes its address once it has a picture, and again once it has the lesson.
  await page.waitForFunction(
    (isLesson) => history.state !== null && location.search.includes("lesson=") === isLesson,
    link.includes("lesson="),
  );
  const seen = await page.evaluate(() => ({
    complaint: document.querySelector("#banner-text").textContent,
    address: Object.fromEntries(new URLSearchParams(location.search)),
    theme: document.documentElement.dataset.theme,
    isEmbedded: document.documentElement.classList.contains("embedded"),
    views: [...document.querySelectorAll("[data-view]")].map(({ dataset }) => dataset.view),
  }));
  await page.close();
  // A lesson may be rewritten, and with it the place that its card shows.
  const { lesson, card } = seen.address;
  return lesson ? { complaint: seen.complaint, address: { lesson, card } } : seen;
}
