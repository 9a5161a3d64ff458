import type { Call, Commands, FrameEvent, FrameMessage, Hello, Position } from "../protocol";
import { make } from "./dom";
import { isPoint } from "./storage";

/** How long a document may take to load or to answer, in ms, before the reader gives it up. */
const patience = 30_000;

/** A script of the book can send anything in place of a position. */
export function isPosition(value: unknown): value is Position {
  const { point, passed, bookmarked, progress, page, pages, offset, extent } = (value ??
    {}) as Partial<Position>;
  const numbers = [progress, page, pages, offset, extent];
  return (
    isPoint(point) && [passed, bookmarked].every(Array.isArray) && numbers.every(Number.isFinite)
  );
}

/** One document of the book, in an iframe on the book's own origin. */
export class Frame {
  readonly element: HTMLIFrameElement;
  private port?: MessagePort;
  private readonly waiting = new Map<number, (reply: { value: unknown } | Error) => void>();
  private lastCall = 0;
  private readonly closing = new AbortController();

  constructor(
    private readonly url: string,
    title: string,
    private readonly onEvent: (event: FrameEvent) => void,
  ) {
    this.element = make("iframe", { title, allow: "fullscreen; autoplay" });
    // It may neither open a window, nor download, nor navigate the page.
    this.element.sandbox.add("allow-scripts", "allow-same-origin", "allow-forms", "allow-modals");
  }

  /** The element has to be in the page. */
  async load(): Promise<void> {
    addEventListener("message", this.greet.bind(this), { signal: this.closing.signal });
    this.element.src = this.url;
    await this.reply(0);
  }

  async call<Name extends keyof Commands>(name: Name, argument: Parameters<Commands[Name]>[0]) {
    this.closing.signal.throwIfAborted();
    const id = ++this.lastCall;
    this.port?.postMessage({ id, name, argument } satisfies Call);
    return (await this.reply(id)) as ReturnType<Commands[Name]>;
  }

  close(): void {
    this.closing.abort();
    this.port?.close();
    this.element.remove();
    for (const settle of this.waiting.values()) settle(new Error("the document was closed"));
  }

  private reply(id: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const settle = (reply: { value: unknown } | Error) => {
        clearTimeout(timer);
        this.waiting.delete(id);
        if (reply instanceof Error) reject(reply);
        else resolve(reply.value);
      };
      const timer = setTimeout(
        settle,
        patience,
        new Error(`${this.element.title} does not answer`),
      );
      this.waiting.set(id, settle);
    });
  }

  private greet({
    source,
    origin,
    data,
    ports: [port],
  }: MessageEvent<Partial<Hello> | null>): void {
    if (source !== this.element.contentWindow || origin !== new URL(this.url).origin) return;
    if (!port || typeof data?.octavo !== "string") return;
    // A second greeting: a script or a refresh has sent the frame to another document.
    if (this.port) this.onEvent({ type: "left", url: data.octavo });
    this.port = port;
    port.onmessage = ({ data: message }: MessageEvent<FrameMessage>) => {
      if (message.type === "reply") this.waiting.get(message.id)?.(message);
      else this.onEvent(message);
    };
    this.waiting.get(0)?.({ value: undefined });
  }
}
