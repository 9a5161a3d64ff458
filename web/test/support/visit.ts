import assert from "node:assert/strict";
import type { BrowserContextOptions, Frame, Locator, Page } from "playwright-core";
import "./assertions";
import { browser } from "./browser";
import { eventually, patience } from "./eventually";
import { serve, type Serving } from "./program";

export const desktop = { width: 1280, height: 800 };
export const phone = { width: 390, height: 760 };

export interface VisitOptions extends BrowserContextOptions {
  args?: string[];
  /** False spares the time of checking a large book, for a test that is not about findings. */
  checks?: boolean;
  /** Runs in the page, and in each frame, before their own scripts. */
  before?: () => void;
}

/** Runs in a frame: the words that are drawn within a part of it. */
function wordsWithin({ top, bottom }: { top: number; bottom: number }): string {
  const words = [];
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    if (walker.currentNode.parentElement?.closest("[style*='display: none']")) continue;
    const range = new Range();
    range.selectNode(walker.currentNode);
    const whole = range.getBoundingClientRect();
    if (whole.right < 0 || whole.left > innerWidth || whole.bottom < top || whole.top > bottom)
      continue;
    for (const { 0: word, index } of (walker.currentNode as Text).data.matchAll(/\S+/g)) {
      range.setStart(walker.currentNode, index);
      range.setEnd(walker.currentNode, index + word.length);
      const isShown = [...range.getClientRects()].some(
        (box) =>
          box.right > 0 &&
          box.left < innerWidth &&
          box.bottom > Math.max(0, top) + 1 &&
          box.top < Math.min(innerHeight, bottom),
      );
      if (isShown) words.push(word);
    }
  }
  return words.join(" ");
}

function withoutFindings(): void {
  const original = fetch;
  window.fetch = (url, ...rest) =>
    url instanceof URL && url.pathname === "/api/findings"
      ? Promise.resolve(Response.json({ valid: true, findings: [] }))
      : original(url, ...rest);
}

/** A person's visit to the reader: what they do, and what they see. */
export class Visit {
  private readonly errors: string[] = [];

  private constructor(
    readonly page: Page,
    readonly server: Serving,
  ) {
    page.on("pageerror", ({ stack = "" }) => {
      if (/(reader|frame)\.js/.test(stack)) this.errors.push(stack);
    });
  }

  /** Serves the book, opens it in a new profile, and fails if the reader's own scripts throw. */
  static async to(book: string, options: VisitOptions, act: (visit: Visit) => Promise<void>) {
    const { args, before, checks = true, ...contextOptions } = options;
    const context = await (
      await browser()
    ).newContext({ viewport: desktop, locale: "en-US", ...contextOptions });
    const server = await serve(book, args).catch(async (error: unknown) => {
      await context.close();
      throw error;
    });
    try {
      context.setDefaultTimeout(patience);
      // The test runner's compiler wraps named functions in this, those sent to the browser too.
      await context.addInitScript("globalThis.__name = (target) => target");
      if (before) await context.addInitScript(before);
      if (!checks) await context.addInitScript(withoutFindings);
      const visit = new Visit(await context.newPage(), server);
      await visit.open();
      await act(visit);
      assert.deepEqual(visit.errors, []);
    } finally {
      await Promise.all([context.close(), server.stop()]);
    }
  }

  async open(url = this.server.url): Promise<void> {
    await this.page.goto(url);
    await this.settled();
  }

  /** Opens an item of the first rendition's spine by its address. */
  async openItem(item: number): Promise<void> {
    const answer = await fetch(`${this.server.url}api/cfi?rendition=0&item=${item}`);
    await this.enter(`#${encodeURIComponent((await answer.json()) as string)}`);
  }

  /** Enters a new fragment in the address bar. */
  async enter(fragment: string): Promise<void> {
    await this.page.evaluate(
      (hash) =>
        new Promise((resolve) => {
          history.replaceState(history.state, "", "#");
          addEventListener("hashchange", resolve, { once: true });
          location.hash = hash;
        }).then(() => undefined),
      fragment,
    );
    await this.settled();
  }

  async resize(size: { width: number; height: number }): Promise<void> {
    await this.page.setViewportSize(size);
    await eventually(async () => {
      const inner = await (await this.frame()).evaluate(() => [innerWidth, innerHeight]);
      const outer = await this.iframes
        .first()
        .evaluate((one) => [one.clientWidth, one.clientHeight]);
      assert.deepEqual(inner, outer);
    });
    // The reader hears of the new size when the page is next drawn.
    for (const one of [await this.frame(), this.page]) {
      await one.evaluate(() => new Promise(requestAnimationFrame));
    }
    await this.settled();
  }

  async settled(): Promise<void> {
    await eventually(async () => {
      assert.equal(await this.page.evaluate("document.querySelector('#stage').ariaBusy"), "false");
    });
  }

  /** The document in the pop-up of a note. */
  async note(): Promise<Frame> {
    await this.page.waitForSelector("#note[open] iframe[style*=height]");
    return eventually(async () => {
      const frame = await (await this.page.$("#note iframe"))?.contentFrame();
      assert.ok(frame && frame.url().startsWith("http"));
      return frame;
    });
  }

  /** The text that is painted in this colour in the first open document. */
  async painted(colour: string): Promise<string[]> {
    return (await this.frame()).evaluate(
      (name) => [...(CSS.highlights.get(name) ?? [])].map((range) => (range as Range).toString()),
      `octavo-${colour}`,
    );
  }

  get iframes(): Locator {
    return this.page.locator(".view:not(.loading) iframe");
  }

  /** The documents of the book that are open, in reading order. */
  async frames(): Promise<Frame[]> {
    return eventually(async () => {
      const handles = await this.iframes.elementHandles();
      const frames = await Promise.all(handles.map((handle) => handle.contentFrame()));
      // Playwright learns of a frame in another process a little after the page does.
      assert.ok(frames.every((frame): frame is Frame => frame?.url().startsWith("http") === true));
      return frames;
    });
  }

  async frame(): Promise<Frame> {
    const [frame] = await this.frames();
    assert.ok(frame, "no document is open");
    return frame;
  }

  /** The file names of those documents. */
  async files(): Promise<string[]> {
    return (await this.frames()).map((frame) => new URL(frame.url()).pathname.replace(/.*\//, ""));
  }

  /** Where those documents are in the window. */
  boxes(): Promise<DOMRect[]> {
    return this.iframes.evaluateAll((all) =>
      all.map((one) => one.getBoundingClientRect().toJSON() as DOMRect),
    );
  }

  /** The words of the book that are on the screen. */
  async text(): Promise<string> {
    const parts = await this.iframes.evaluateAll((all) =>
      all.map((one) => {
        const scroller = one.closest(".continuous")?.getBoundingClientRect();
        const { top } = one.getBoundingClientRect();
        return scroller
          ? { top: scroller.top - top, bottom: scroller.bottom - top }
          : { top: 0, bottom: 1e9 };
      }),
    );
    const frames = await this.frames();
    const texts = frames.map((frame, index) =>
      frame.evaluate(wordsWithin, parts[index] ?? { top: 0, bottom: 0 }),
    );
    return (await Promise.all(texts)).filter(Boolean).join(" ");
  }

  async sees(pattern: RegExp): Promise<void> {
    await eventually(async () => assert.match(await this.text(), pattern));
    await this.settled();
  }

  async shows(...files: string[]): Promise<void> {
    await eventually(async () => assert.deepEqual(await this.files(), files));
    await this.settled();
  }

  /** Waits until the part of the page with this selector is visible and has such a text. */
  async reads(selector: string, expected: RegExp | string): Promise<void> {
    await eventually(async () => {
      assert.ok(await this.page.isVisible(selector), `${selector} is not visible`);
      const text = await this.page.innerText(selector);
      if (typeof expected === "string") assert.equal(text, expected);
      else assert.match(text, expected);
    });
  }

  /** Presses a key in the page. In a frame, the page would not yet be busy when this returns. */
  async press(key: string): Promise<void> {
    await this.page.evaluate(() => {
      if (document.activeElement?.matches("iframe")) document.getElementById("stage")?.focus();
    });
    await this.page.keyboard.press(key);
    await this.settled();
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  async click(name: string): Promise<void> {
    await this.button(name).click();
    await this.settled();
  }

  /** Clicks on an element of the first open document. */
  async clickInBook(selector: string): Promise<void> {
    await (await this.frame()).locator(selector).first().click();
  }

  /** Picks an option in the settings, or in another menu. */
  async choose(option: string, menu = "Settings"): Promise<void> {
    await this.click(menu);
    await this.page.getByRole("complementary", { name: menu }).getByLabel(option).first().click();
    await this.click(menu);
  }

  /** Follows an entry of the contents, or of another of their tabs. */
  async goTo(label: string, tab = "Contents"): Promise<void> {
    if (await this.page.isHidden("#contents")) await this.page.click("#contents-button");
    await this.page.locator("#contents-tabs").getByText(tab).click();
    await this.page.getByRole("link", { name: label, exact: true }).click();
    await this.settled();
  }

  /** Swipes a finger sideways over the book. */
  async swipe(towards: "left" | "right"): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const [from, to] = towards === "left" ? [300, 100] : [100, 300];
    const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...xs: number[]) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: xs.map((x) => ({ x, y: 300 })),
      });
    await touch("touchStart", from);
    await touch("touchMove", to);
    await touch("touchEnd");
  }
}
