import { setTimeout } from "node:timers/promises";

/** Far more than anything takes on a loaded machine: only a failing test waits this long. */
export let patience = Number(process.env.OCTAVO_TEST_PATIENCE ?? 30_000);

/** For what is meant to fail, and so would wait in vain. It holds for all tests of the process. */
export async function impatiently<Result>(act: () => Promise<Result>): Promise<Result> {
  const before = patience;
  patience = 300;
  try {
    return await act();
  } finally {
    patience = before;
  }
}

/** Tries `attempt` until it does not throw, and throws its last error if that never happens. */
export async function eventually<Result>(attempt: () => Result | Promise<Result>): Promise<Result> {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(20);
    }
  }
}
