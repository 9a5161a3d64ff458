import { api } from "./api";

const interval = 400;

/** Calls `refresh` at once, and again whenever the book has been saved. */
export async function watchRevisions(refresh: () => Promise<unknown>): Promise<never> {
  let shown: string | undefined;
  for (;;) {
    // While the server is away, what is on the screen stays there.
    const isWanted = shown === undefined || !document.hidden;
    const revision = isWanted ? await api.revision().catch(() => shown) : shown;
    if (revision !== shown) await refresh();
    shown = revision;
    await new Promise((resolve) => setTimeout(resolve, interval));
  }
}
