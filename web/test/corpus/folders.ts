import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";

/** The EPUB files that the command line names, by themselves or by their folders. */
export function booksIn(paths: string[]): string[] {
  return paths
    .map((path) => resolve(process.env.INIT_CWD ?? "", path))
    .flatMap((path) =>
      path.endsWith(".epub")
        ? path
        : readdirSync(path)
            .sort()
            .map((name) => join(path, name)),
    )
    .filter((path) => path.endsWith(".epub"));
}
