import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test, type TestContext } from "node:test";
import { makeBook } from "./support/books";
import { eventually } from "./support/eventually";
import { Visit } from "./support/visit";

/** Stands for the network: a server of the test's own, which notes what it is asked for. */
async function mockRemote(context: TestContext) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url ?? "");
    response
      .writeHead(200, { "Access-Control-Allow-Origin": "*", Connection: "close" })
      .end("remote");
  }).listen(0, "127.0.0.1");
  context.after(() => void server.close());
  await once(server, "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

/** A book whose script writes, for each named expression, whether it worked. */
function attemptingBook(attempts: Record<string, string>, body = ""): string {
  const runs = Object.entries(attempts).map(
    ([name, code]) =>
      `await (async () => ${code})().then(() => "${name}:done", () => "${name}:refused")`,
  );
  const script = `onload = async () => { document.getElementById("out").textContent = [${runs.join(", ")}].join(" ") }`;
  return makeBook({
    chapters: [{ head: `<script><![CDATA[${script}]]></script>`, body: `<p id="out"></p>${body}` }],
    manifest: '<item id="w" href="w.js" media-type="text/javascript"/>',
    files: { "w.js": "" },
  });
}

test("a book's script runs, and reaches the book but neither the page nor the network", async (context) => {
  const remote = await mockRemote(context);
  const attempts = {
    system: "navigator.epubReadingSystem.hasFeature('dom-manipulation').toString()",
    book: "fetch('nav.xhtml')",
    storage: "localStorage.setItem('a', 'b')",
    page: "parent.document.title",
    api: "fetch(`http://127.0.0.1:${location.port}/api/book`, { mode: 'no-cors' })",
    fetch: `fetch('${remote.url}/fetch', { mode: 'no-cors' })`,
    window: `open('${remote.url}/window').closed`,
    top: `{ top.location = '${remote.url}/top' }`,
    worker: "navigator.serviceWorker.register('w.js')",
  };
  const body = `<img src="${remote.url}/image" alt=""/><iframe src="${remote.url}/frame"></iframe>`;
  await Visit.to(attemptingBook(attempts, body), {}, async (visit) => {
    await visit.sees(/^system:done book:done storage:done( \w+:refused){6}$/);
    const frame = await visit.frame();
    await frame.evaluate(`setTimeout(() => { location = "${remote.url}/self" })`);
    await eventually(() =>
      assert.ok(visit.page.frames().every((one) => !one.url().endsWith("c1.xhtml"))),
    );
  });
  assert.deepEqual(remote.requests, []);
});

test("--allow-remote lets the book use the network, but not read the reader's API", async (context) => {
  const remote = await mockRemote(context);
  const attempts = {
    fetch: `fetch('${remote.url}/fetch')`,
    api: "fetch(`http://127.0.0.1:${location.port}/api/book`)",
  };
  const book = attemptingBook(attempts, `<img src="${remote.url}/image" alt=""/>`);
  await Visit.to(book, { args: ["--allow-remote"] }, (visit) =>
    visit.sees(/fetch:done api:refused/),
  );
  assert.deepEqual(remote.requests.sort(), ["/fetch", "/image"]);
});

test("a link out of the book opens only with consent", async (context) => {
  const remote = await mockRemote(context);
  await Visit.to(
    makeBook({ chapters: [{ body: `<a href="${remote.url}/link">Out</a>` }] }),
    {},
    async (visit) => {
      await visit.clickInBook("a");
      await visit.reads("#consent-url", `${remote.url}/link`);
      assert.equal(remote.requests.length, 0);
      await visit.button("Open").click();
      await eventually(() => assert.ok(remote.requests.includes("/link")));
    },
  );
});
