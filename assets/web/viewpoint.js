/** How the scenes are seen: the cameras and the theme. Changing them asks nothing of the server. */
/** @import {Camera, Scene, Theme} from "./types.js" */
import { HOME } from "./camera.js";

export class Viewpoint {
  /** Those that have been moved, by name. @type {Map<string, Camera>} */
  cameras = new Map();
  themeChoice = "system";
  #emit;

  /** @param {(type: string) => void} emit sends one of the explorer's events */
  constructor(emit) {
    this.#emit = emit;
  }

  /** @returns {Theme} */
  get theme() {
    const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
    return this.themeChoice === "dark" || (this.themeChoice === "system" && isDark)
      ? "dark"
      : "light";
  }

  /** @param {string} choice system, light or dark */
  setTheme(choice) {
    this.themeChoice = choice;
    this.#emit("changed");
  }

  /** @param {Scene} scene */
  camera(scene) {
    return this.cameras.get(scene.camera) ?? HOME;
  }

  /** @param {Scene} scene @param {Camera} camera */
  setCamera(scene, camera) {
    if (camera === HOME) this.cameras.delete(scene.camera);
    else this.cameras.set(scene.camera, camera);
    this.#emit("steered");
    this.#emit("moved");
  }

  /** @param {Map<string, Camera>} cameras */
  setCameras(cameras) {
    this.cameras = cameras;
    this.#emit("moved");
  }
}
