/** Shows one scene, tweens to the next, and turns the pointer into requests. */
/** @import {Input, ProjectedMark, Mark, Scene, Viewport} from "./types.js" */
/** @import {Explorer} from "./explorer.js" */
import { HOME, dragged, grabbed, unproject, zoomed } from "./camera.js";
import { middleOf, neighbour } from "./cursor.js";
import { byId, clamp, element, svgElement } from "./dom.js";
import { paint } from "./painter.js";
import { pick, projectScene } from "./projection.js";
import { saved } from "./saved.js";
import { termsIn } from "./terms.js";
import { hideTooltip, showTooltip } from "./tooltip.js";

const CLICK_SLOP = 4;
const WHEEL_ZOOM = 1.15;
const WHEEL_NOTCH = 100;
const KEY_TURN = 20; // pixels of drag that a key stands for
const KEY_ZOOM = 1.25;

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @typedef {{x: number, y: number}} Point */

export class Canvas {
  #svg = svgElement("svg", { role: "img" });
  #ring = element("div", { className: "cursor", hidden: true });
  element = element(
    "div",
    { className: "canvas paper", tabIndex: 0, role: "group" },
    this.#svg,
    this.#ring,
  );
  /** The id of the mark that the keyboard is on, or "". */
  #cursor = "";
  #explorer;
  /** @type {Scene | null} */
  #scene = null;
  /** @type {Scene | null} */
  #before = null;
  /** @type {ProjectedMark[]} */
  #marks = [];
  /** Kept, since asking for it would lay the page out again for each picture. */
  #size = { width: 0, height: 0 };
  #tweenStart = 0;
  #tweenTime = 0;
  #frame = 0;
  /** The pointers that are down, where each was last. @type {Map<number, Point>} */
  #pointers = new Map();
  #isDragging = false;
  /** Whether the drag has moved a handle. */
  #isHolding = false;
  /** What the press took hold of. @type {{handle?: string, mark: Mark | null}} */
  #held = { mark: null };

  /** @param {Explorer} explorer */
  constructor(explorer) {
    this.#explorer = explorer;
    explorer.addEventListener("moved", () => this.#redraw());
    new ResizeObserver(() => {
      this.#size = { width: this.element.clientWidth, height: this.element.clientHeight };
      this.#draw();
    }).observe(this.element);

    const on = this.element.addEventListener.bind(this.element);
    on("pointerdown", (event) => this.#press(event));
    on("pointermove", (event) => this.#move(event));
    on("pointerup", (event) => this.#release(event));
    on("pointercancel", (event) => this.#pointers.delete(event.pointerId) && this.#cancel());
    // A finger on a handle drags it, whichever way it starts.
    on("touchstart", (event) => this.#held.mark && event.preventDefault(), { passive: false });
    on("pointerleave", ({ pointerType }) => pointerType === "touch" || hideTooltip());
    on("keydown", (event) => this.#key(event));
    document.addEventListener("keydown", ({ key }) => key === "Escape" && this.#abandon());
    on("blur", () => this.#point(""));
    this.element.setAttribute("aria-describedby", "canvas-keys");
    on("dblclick", () => this.#scene && explorer.viewpoint.setCamera(this.#scene, HOME));
    on("wheel", (event) => this.#wheel(event), { passive: false });
  }

  /** @returns {Viewport | null} */
  get viewport() {
    const scene = this.#scene;
    return scene && { scene, camera: this.#explorer.viewpoint.camera(scene), ...this.#size };
  }

  /** @param {Scene} scene */
  show(scene) {
    if (scene !== this.#scene) {
      this.#tweenTime = this.#explorer.content?.tween ?? 0;
      const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
      this.#before =
        !isCalm && this.#tweenTime > 0 && this.#scene?.view === scene.view ? this.#scene : null;
      this.#tweenStart = performance.now();
    }
    this.#scene = scene;
    this.element.dataset.view = scene.view;
    this.#svg.setAttribute("aria-label", scene.description);
    this.element.ariaLabel =
      this.#explorer.tables.views.find(({ name }) => name === scene.view)?.label ?? null;
    this.#draw();
  }

  #redraw() {
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  #draw() {
    const { viewport } = this;
    if (!viewport?.width) return this.#svg.replaceChildren();
    const { tables, viewpoint } = this.#explorer;
    const progress = this.#before ? (performance.now() - this.#tweenStart) / this.#tweenTime : 1;
    this.#marks = projectScene(viewport, this.#before, progress);
    paint(this.#svg, viewport, this.#marks, {
      styles: tables.styles,
      theme: viewpoint.theme,
    });
    if (this.#cursor) this.#point(this.#cursor);
    if (progress < 1) this.#redraw();
    else this.#before = null;
  }

  /** The factor by which presenter mode magnifies the page. */
  get #scale() {
    return this.element.getBoundingClientRect().width / this.element.offsetWidth;
  }

  /** @param {MouseEvent} event @returns {Point} */
  #pointOf(event) {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: (event.clientX - left) / this.#scale, y: (event.clientY - top) / this.#scale };
  }

  /** Drags and zooms the view as a key does. @param {number} right @param {number} down @param {number} closer */
  nudge(right, down, closer) {
    const { viewport } = this;
    if (!viewport) return;
    viewport.camera = dragged(viewport, KEY_TURN * right, KEY_TURN * down);
    const camera = zoomed(viewport, KEY_ZOOM ** closer, viewport.width / 2, viewport.height / 2);
    this.#explorer.viewpoint.setCamera(viewport.scene, camera);
  }

  /** Puts the keyboard's cursor on a mark, and tells what it is. @param {string} id */
  #point(id) {
    const projected = this.#marks.find(({ mark }) => mark.id === id);
    this.#cursor = id;
    this.#ring.hidden = !projected;
    const at = projected ? middleOf(projected) : { x: 0, y: 0 };
    Object.assign(this.#ring.style, { left: `${at.x}px`, top: `${at.y}px` });
    const words = showTooltip(projected?.mark.tooltip, this.element, at);
    const announcer = byId("announcer", HTMLElement);
    if (announcer.textContent !== words) announcer.textContent = words;
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { viewport } = this;
    const projected = this.#marks.find(({ mark }) => mark.id === this.#cursor);
    const [right, down] = ARROWS[event.key] ?? [0, 0];
    if (!viewport) return;
    if (event.shiftKey && (right || down) && projected?.mark.handle) {
      const { x, y } = middleOf(projected);
      this.#held = { handle: projected.mark.handle, mark: projected.mark };
      this.#send("drop", viewport, { x: x + KEY_TURN * right, y: y + KEY_TURN * down });
    } else if (event.shiftKey && (right || down)) this.nudge(right, down, 0);
    else if (down) this.#point(neighbour(this.#marks, this.#cursor, down));
    else if (event.key === "Enter" && projected) {
      this.#held = { handle: projected.mark.handle, mark: projected.mark };
      this.#send("click", viewport, middleOf(projected), projected.mark);
    } else return;
    event.preventDefault();
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button !== 0) return;
    if (event.pointerType === "touch") hideTooltip();
    this.element.setPointerCapture(event.pointerId);
    const point = this.#pointOf(event);
    const mark = pick(this.#marks, point.x, point.y);
    this.#held = mark?.handle
      ? { handle: mark.handle, mark }
      : { handle: this.#scene?.handle, mark: null };
    this.#pointers.set(event.pointerId, point);
    this.#isDragging = this.#pointers.size > 1;
    if (this.#isDragging) this.#cancel();
    if (this.#isDragging || event.shiftKey) this.#held = { mark: null };
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const { viewport } = this;
    const [last, now] = [this.#pointers.get(event.pointerId), this.#pointOf(event)];
    if (!viewport) return;
    if (!last) return this.#hover(event, viewport);
    const [across, down] = [Math.abs(now.x - last.x), Math.abs(now.y - last.y)];
    const mayScroll =
      event.pointerType === "touch" &&
      !this.#held.mark &&
      this.element.style.touchAction === "pan-y";
    this.#isDragging ||= Math.hypot(across, down) > CLICK_SLOP && (!mayScroll || across > 2 * down);
    if (!this.#isDragging) return;
    hideTooltip();
    this.#pointers.set(event.pointerId, now);

    const other = [...this.#pointers.values()].find((point) => point !== now);
    if (other) {
      const [from, to] = [last, now].map(({ x, y }) => Math.hypot(x - other.x, y - other.y) || 1);
      this.#explorer.viewpoint.setCamera(
        viewport.scene,
        zoomed(viewport, to / from, other.x, other.y),
      );
    } else if (this.#held.handle) {
      this.#isHolding = true;
      this.#send("drag", viewport, now);
    } else if (viewport.scene.stops.length > 0) {
      this.#scrub(viewport, now);
    } else {
      this.#explorer.viewpoint.setCamera(
        viewport.scene,
        dragged(viewport, now.x - last.x, now.y - last.y),
      );
    }
  }

  /** Ends a drag with no drop. */
  #abandon() {
    if (this.#isHolding) this.#pointers.clear();
    this.#isHolding = false;
  }

  /** Puts down whatever a drag has taken into the hand. */
  #cancel() {
    if (this.#isHolding) this.#explorer.change("hand=empty");
    this.#isHolding = false;
  }

  /** @param {PointerEvent} event */
  #release(event) {
    const { viewport } = this;
    if (!this.#pointers.delete(event.pointerId) || !viewport) return;
    const point = this.#pointOf(event);
    if (this.#isHolding) this.#send("drop", viewport, point);
    this.#isHolding = false;
    if (this.#isDragging) return;
    if (this.#explorer.subject === "ensemble") hideTooltip();
    const mark = pick(this.#marks, point.x, point.y);
    const meaning = !mark?.tooltip && this.#meaningAt(event);
    if (meaning) return showTooltip(meaning, this.element, point);
    if (!mark && viewport.scene.stops.length > 0) return this.#scrub(viewport, point);
    this.#send("click", viewport, point, mark);
  }

  /**
   * Tells the controller what the pointer does with what it holds.
   * @param {"click" | "drag" | "drop"} kind @param {Viewport} viewport @param {Point} point
   */
  #send(kind, viewport, { x, y }, mark = this.#held.mark) {
    const { handle, mark: held } = this.#held;
    /** @type {Input} */
    const input = { kind, handle, parton: mark?.parton, step: mark?.step, text: mark?.link };
    for (const [depth, prefix] of (handle ? ["", "nearer-"] : []).entries())
      grabbed(viewport, held, x, y, depth).forEach(
        (value, axis) => (input[prefix + "xyz"[axis]] = value.toFixed(4)),
      );
    this.#explorer.send(input, kind === "drag" ? { name: `${handle} handle` } : {});
  }

  /** @param {Viewport} viewport @param {Point} point */
  #scrub(viewport, point) {
    const [x] = unproject(viewport, point.x, point.y);
    const passed = viewport.scene.stops.filter((stop) => stop <= x).length;
    this.#explorer.set("step", Math.max(passed - 1, 0));
  }

  /** @param {PointerEvent} event @param {Viewport} viewport */
  #hover(event, viewport) {
    const point = this.#pointOf(event);
    const mark = pick(this.#marks, point.x, point.y);
    const answers = (mark?.link ?? mark?.parton ?? mark?.step) !== undefined;
    const turns = viewport.scene.dimensions === 3;
    this.element.style.cursor = mark?.handle
      ? "grab"
      : answers
        ? "pointer"
        : turns
          ? "all-scroll"
          : "";
    // A follower who only points keeps following.
    const mayAsk = !saved && !this.#explorer.marks.has("follow");
    if (mark?.handle && mark.handle === viewport.scene.hover && mayAsk) {
      this.element.style.cursor = "crosshair";
      this.#held = { handle: mark.handle, mark };
      this.#send("drag", viewport, point);
      hideTooltip();
    } else showTooltip(mark?.tooltip ?? this.#meaningAt(event), this.element, point);
  }

  /** That of the first term in the text under the pointer. @param {MouseEvent} event */
  #meaningAt({ clientX: x, clientY: y }) {
    const text = [...this.#svg.querySelectorAll("text")].find((node) => {
      const { left, right, top, bottom } = node.getBoundingClientRect();
      return left <= x && x <= right && top <= y && y <= bottom;
    });
    const label = this.#scene?.marks.find(({ id }) => id === text?.dataset.id)?.label;
    return termsIn(this.#explorer.tables, label ?? "")[0]?.meaning;
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    const { viewport } = this;
    if (!viewport) return;
    event.preventDefault();
    const { x, y } = this.#pointOf(event);
    const factor = WHEEL_ZOOM ** -clamp(event.deltaY / WHEEL_NOTCH, -2, 2);
    this.#explorer.viewpoint.setCamera(viewport.scene, zoomed(viewport, factor, x, y));
  }
}
