import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const program =
  process.env.OCTAVO ?? fileURLToPath(new URL("../../../build/octavo", import.meta.url));

export function octavo(...args: string[]): string {
  return execFileSync(program, args, { encoding: "utf8", stdio: "pipe" });
}

export interface Serving {
  url: string;
  stop(): Promise<void>;
}

/** Runs `octavo serve` on a free port. Rejects with what it says if it does not start. */
export function serve(book: string, args: string[] = []): Promise<Serving> {
  const child = spawn(program, ["serve", book, "--port", "0", ...args]);
  const closed = once(child, "close");
  const kill = () => child.kill();
  process.once("exit", kill);
  const stop = async () => {
    process.off("exit", kill);
    kill();
    await closed;
  };
  let complaint = "";
  child.stderr.on("data", (data: Buffer) => (complaint += data.toString()));
  return new Promise((resolve, reject) => {
    createInterface(child.stdout).once("line", (url) => resolve({ url, stop }));
    closed.then(() => reject(new Error(complaint)), reject);
  });
}
