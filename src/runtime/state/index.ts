export type { DetachedState, HasState, State, StateContext } from "./context.js";
export { StorageError, StoredDataError } from "./errors.js";
export type { KeyStrategy, StateAddress } from "./keys.js";
export { MemoryStorage } from "./memory-storage.js";
export { sessionData, type SessionData } from "./session-data.js";
export { anyState, noState, states, type StateGroup } from "./states.js";
export type { Storage, StorageLock } from "./storage.js";
export type { StoredTimer, TimerStore } from "./timer-store.js";
