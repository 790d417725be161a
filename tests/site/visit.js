// Uses the site in a frame, and posts how that went. So a browser needs no driver.
const frame = Object.assign(document.createElement("iframe"), { width: 1280, height: 720 });
const find = (selector) => frame.contentDocument.querySelector(selector);
const says = (selector, text) => find(selector)?.textContent.includes(text);

async function until(what, test) {
  for (let tries = 0; !test(); tries++) {
    const complaint = find("#banner-text")?.textContent;
    if (complaint || tries > 1200) throw new Error(`${what}: ${complaint || "it never came"}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

async function playLesson({ cards }) {
  for (const [n, card] of cards.entries()) {
    const screen = new URLSearchParams(card.place).get("screen");
    await until(`card ${n + 1}`, () => says("#card-number", `${n + 1} of ${cards.length}`));
    await until(screen, () => find(`[data-action=screen-${screen}][aria-current]`));
    if (card.goal) await until("the goal", () => says("#next-card", "Show me"));
    if (card.question !== undefined) await until("praise", () => says(".outcome", "were right"));
    frame.contentDocument.querySelectorAll(".answer")[card.right]?.click();
    find("#next-card").click();
  }
  await until("the end", () => find("#lesson").hidden);
}

async function exportPicture() {
  const made = [];
  const { URL: urls, HTMLAnchorElement: links } = frame.contentWindow;
  const create = urls.createObjectURL;
  urls.createObjectURL = (blob) => made.push(blob) && create(blob);
  links.prototype.click = () => {}; // no dialog for the download
  find("#share").open = true;
  await until("the menu", () => find("[aria-label='Whole screen as PNG']"));
  find("[aria-label='Whole screen as PNG']").click();
  await until("the PNG", () => made.at(-1)?.type === "image/png");
  return (await createImageBitmap(made.at(-1))).width;
}

async function visit({ url, lesson }) {
  frame.src = `${url}?lesson=${lesson.name}`;
  document.body.append(frame);
  await playLesson(lesson);
  frame.src = `${url}?screen=ensemble&events=5000`;
  await until("the ensemble", () => says("#caption", "Done"));
  return { caption: find("#caption").textContent, width: await exportPicture() };
}

const outcome = await visit(await (await fetch("/plan")).json()).catch((error) => ({
  failure: `${error}`,
}));
await fetch("/outcome", { method: "POST", body: JSON.stringify(outcome) });
