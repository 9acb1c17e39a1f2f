export { autoAnswer } from "./auto-answer.js";
export { throttle, type ThrottleOptions } from "./throttle.js";
