// `botwire/testing`: the types that all platforms' test kits share, and the stores' contracts.
export type { Emulator, EmulatorOptions } from "./emulator.js";
export type { Fault } from "./faults.js";
export { inboxContract } from "./inbox-contract.js";
export type { TestBot, TestBotOptions } from "./kit.js";
export type { CallRecord, Change, Chat, ChatDraft, ChatMessage, UserAction } from "./model.js";
export { type StorageCheck, storageContract } from "./storage-contract.js";
export type { TestUser } from "./test-user.js";
export type { Turn } from "./turn.js";
