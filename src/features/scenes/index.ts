export { after } from "./after.js";
export { exitScene } from "./moves.js";
export type { SceneContext, SceneTypes } from "./scene-types.js";
export { Scene } from "./scene.js";

// With `declaration` on, the compiler must be able to name the type of `export const scene = …`.
export type { SceneMethods, SceneOf } from "./scene-types.js";
