import type { Socket } from "node:net";
import type { SessionControl, SessionRequest } from "../../session.js";
import type { Flow, Receiver } from "../receivers.js";
import { ReplyReader } from "./reply-reader.js";

/** One request's use of a connection. Once that has ended, it can no longer touch the socket. */
export class Trip implements Flow {
  readonly request: SessionRequest;
  /** As `requestText` gives it. */
  readonly text: string;
  readonly control: SessionControl;
  readonly receiver: Receiver;
  readonly reader: ReplyReader;
  socket: Socket | undefined;
  isUploading = false;
  isAborted = false;

  constructor(request: SessionRequest, text: string, control: SessionControl, receiver: Receiver) {
    this.request = request;
    this.text = text;
    this.control = control;
    this.receiver = receiver;
    this.reader = new ReplyReader(receiver, this);
    // Not a closure: V8 puts one that is assigned to a property in old space, and the call with it.
    control.onAbort = this.abort.bind(this);
  }

  pause(): void {
    this.socket?.pause();
  }

  resume(): void {
    this.socket?.resume();
  }

  abort(reason: Error = new Error("aborted")): void {
    this.isAborted = true;
    this.socket?.destroy(reason);
  }
}
