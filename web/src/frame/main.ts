// The server puts this script first in every document of the book.

import type { Call, Commands, FrameMessage, Hello } from "../protocol";
import { highlight, spokenLetter } from "./highlight";
import { watchInput } from "./input";
import { watchLinks } from "./links";
import { isolate } from "./note";
import { defineReadingSystem } from "./reading-system";
import { standInForDeniedStorage } from "./storage-stand-in";
import { watchSelection } from "./tints";
import { Viewport } from "./viewport";

function connect(): void {
  const { port1: port, port2: pagePort } = new MessageChannel();
  const send = (message: FrameMessage) => port.postMessage(message);
  const viewport = new Viewport((position) => send({ type: "moved", position }));
  const commands: Commands = {
    arrange: (appearance) => viewport.arrange(appearance),
    show: (anchor) => viewport.show(anchor),
    turn: (step) => viewport.turn(step),
    look: (offset) => viewport.look(offset),
    firstAhead: (fragments) => viewport.firstAhead(fragments),
    highlight,
    spokenOutOfView: (share) => viewport.outOfView(spokenLetter(share)),
    opening: () => viewport.opening(),
    deselect: () => {
      getSelection()?.removeAllRanges();
      return null;
    },
    isolate,
  };
  port.onmessage = ({ data: { id, name, argument } }: MessageEvent<Call>) => {
    send({ type: "reply", id, value: commands[name](argument as never) });
  };
  watchInput(send, viewport);
  watchLinks(send);
  watchSelection(send);
  parent.postMessage({ octavo: location.href } satisfies Hello, "*", [pagePort]);
}

const script = document.currentScript;
defineReadingSystem(script?.dataset.version ?? "");
standInForDeniedStorage();
// Without this element the document is as its author wrote it, for selectors and for points.
script?.remove();

const isInSpine = parent !== window && parent === top;
if (isInSpine) addEventListener("load", () => void document.fonts.ready.then(connect));
