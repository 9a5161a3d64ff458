// Without a message, assert.ok makes one by parsing the source at the caller's position. That is a
// position in compiled code, and the search for an expression there can take minutes.

import assert from "node:assert/strict";

function ok(value: unknown, message: string | Error = "the condition is false"): void {
  if (!value) assert.fail(message);
}

Object.assign(assert, { ok });
