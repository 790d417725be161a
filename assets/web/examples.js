/** Events that the server picks because they make a point. */
/** @import {Explorer} from "./explorer.js" */

/** Goes to a fork in which local recoil fails plainly. @param {Explorer} explorer */
export async function showStriking(explorer) {
  try {
    const query = new URLSearchParams(`${explorer.content?.query}&with=${explorer.value("with")}`);
    const { change } = await (await explorer.ask("striking", query, null)).json();
    await explorer.change(change);
  } catch (error) {
    explorer.refuse(error);
  }
}

/** Opens an event in Compare that shows the recoil behind Δψ12. @param {Explorer} explorer */
export async function showTypical(explorer) {
  try {
    const reply = await explorer.ask("typical", new URLSearchParams(explorer.content?.query), null);
    await explorer.visit((await reply.json()).query, true);
  } catch (error) {
    explorer.refuse(error);
  }
}
