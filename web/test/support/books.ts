import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "./scratch";

export interface Chapter {
  body: string;
  head?: string;
  /** Attributes of its manifest item, and of its itemref. */
  item?: string;
  itemref?: string;
}

export interface BookPlan {
  /** They become c1.xhtml, c2.xhtml…, listed as "Chapter 1", "Chapter 2"… */
  chapters: Chapter[];
  identifier?: string;
  title?: string;
  language?: string;
  metadata?: string;
  manifest?: string;
  spine?: string;
  afterSpine?: string;
  /** More nav elements. */
  navigation?: string;
  files?: Record<string, string | Buffer>;
}

export function xhtml(body: string, head = ""): string {
  return `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops">
<head><title>Page</title>${head}</head>
<body>
${body}
</body></html>`;
}

/** Paragraphs whose words all differ: a1w1 a1w2… in the paragraph with the id a1, and so on. */
export function prose(name: string, paragraphs = 30): string {
  const numbers = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
  const words = (id: string) =>
    numbers(40)
      .map((word) => `${id}w${word}`)
      .join(" ");
  return numbers(paragraphs)
    .map((number) => `<p id="${name}${number}">${words(`${name}${number}`)}</p>`)
    .join("\n");
}

export function fixedPage(body: string, itemref = ""): Chapter {
  return { body, itemref, head: '<meta name="viewport" content="width=600, height=800"/>' };
}

export const fixedLayout = '<meta property="rendition:layout">pre-paginated</meta>';

/** Writes a valid EPUB 3 folder, and returns its path. */
export function makeBook(plan: BookPlan, folder = scratchFolder()): string {
  const each = (markup: (name: string, chapter: Chapter) => string) =>
    plan.chapters.map((chapter, index) => markup(`c${index + 1}`, chapter)).join("");
  const files: BookPlan["files"] = {
    mimetype: "application/epub+zip",
    "META-INF/container.xml": `<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container" version="1.0">
<rootfiles><rootfile full-path="package.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`,
    "package.opf": `<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier id="id">${plan.identifier ?? "test"}</dc:identifier>
<dc:title>${plan.title ?? "Test"}</dc:title><dc:language>${plan.language ?? "en"}</dc:language>
<meta property="dcterms:modified">2020-01-01T00:00:00Z</meta>${plan.metadata ?? ""}</metadata>
<manifest><item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/>
${each((id, { item = "" }) => `<item id="${id}" href="${id}.xhtml" media-type="application/xhtml+xml" ${item}/>`)}
${plan.manifest ?? ""}</manifest>
<spine ${plan.spine ?? ""}>${each((id, { itemref = "" }) => `<itemref idref="${id}" ${itemref}/>`)}</spine>${plan.afterSpine ?? ""}</package>`,
    "nav.xhtml": xhtml(`<nav epub:type="toc"><ol>
${each((id) => `<li><a href="${id}.xhtml">Chapter ${id.slice(1)}</a></li>`)}</ol></nav>${plan.navigation ?? ""}`),
    ...Object.fromEntries(
      plan.chapters.map(({ body, head }, index) => [`c${index + 1}.xhtml`, xhtml(body, head)]),
    ),
    ...plan.files,
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** An SVG picture of one colour. */
export function picture(width: number, height: number, colour = "green"): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="${colour}"/></svg>`;
}

export const pictureItem = '<item id="p" href="p.svg" media-type="image/svg+xml"/>';

/** A WAV file of silence. */
export function silence(seconds: number): Buffer {
  const rate = 8000;
  const wav = Buffer.alloc(44 + seconds * rate, 128);
  wav.write("RIFF....WAVEfmt ");
  wav.writeUInt32LE(wav.length - 8, 4);
  // The chunk's size; PCM and one channel; samples and bytes a second; one byte and 8 bits each.
  [16, 0x1_0001, rate, rate, 0x8_0001].forEach((field, index) =>
    wav.writeUInt32LE(field, 16 + 4 * index),
  );
  wav.write("data", 36);
  wav.writeUInt32LE(wav.length - 44, 40);
  return wav;
}
