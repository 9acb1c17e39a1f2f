export const token = "42:benchmark";

export interface Settings {
  readonly apiRoot: string;
  /** A set-up other than the default one. Only botwire has any. */
  readonly variant?: "limiter" | "sqlite" | undefined;
}

export type Reply = (text: string) => Promise<unknown>;

/** An SDK as the workloads drive it, with each step written as its own manual shows. */
export interface Subject {
  send(chatId: number, text: string): Promise<unknown>;
  onCommand(name: string, handler: () => void): void;
  onText(handler: (text: string, reply: Reply) => void | Promise<unknown>): void;
  /** Whatever must happen before `feed`. */
  init(): Promise<unknown>;
  feed(update: never): Promise<unknown>;
  poll(): void;
}

export type Create = (settings: Settings) => Subject | Promise<Subject>;
