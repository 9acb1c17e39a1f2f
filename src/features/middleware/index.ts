export { autoAnswer } from "./auto-answer.js";
export { stateHooks } from "./state-hooks.js";
export { throttle, type ThrottleOptions } from "./throttle.js";
