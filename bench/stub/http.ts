import { createServer, type Server, type Socket } from "node:net";
import { createServer as createTlsServer, type TlsOptions } from "node:tls";

/** Gives a whole HTTP response, or nothing to leave the request open. */
export type Respond = (target: string, body: string) => Buffer | undefined;

export function responseOf(result: string): Buffer {
  const body = `{"ok":true,"result":${result}}`;
  const head = `HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: ${body.length}`;
  return Buffer.from(`${head}\r\n\r\n${body}`, "latin1");
}

/** The least HTTP that the subjects need. node:http would be slower than the fastest of them. */
export function createStubServer(respond: Respond, tls?: TlsOptions): Server {
  const onSocket = (socket: Socket): void => serve(socket, respond);
  return tls
    ? createTlsServer({ ...tls, noDelay: true }, onSocket)
    : createServer({ noDelay: true }, onSocket);
}

function serve(socket: Socket, respond: Respond): void {
  let unread = "";
  socket.on("error", () => socket.destroy());
  socket.on("data", (chunk) => {
    unread += chunk.toString("latin1");
    for (let headEnd; (headEnd = unread.indexOf("\r\n\r\n") + 4) >= 4;) {
      const head = unread.slice(0, headEnd);
      const length = /\ncontent-length: *(\d+)/i.exec(head)?.[1];
      if (length === undefined && /\ntransfer-encoding/i.test(head)) {
        throw new Error("The stub does not read chunked bodies.");
      }
      const end = headEnd + Number(length ?? 0);
      if (unread.length < end) return;
      const response = respond(head.slice(0, head.indexOf(" HTTP/")), unread.slice(headEnd, end));
      unread = unread.slice(end);
      if (response !== undefined) socket.write(response);
    }
  });
}
