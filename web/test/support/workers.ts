/** Calls `act` for each thing, two at a time: a browser keeps one processor waiting for the other. */
export async function inPairs<Thing>(things: Thing[], act: (thing: Thing) => Promise<void>) {
  const waiting = things.values();
  const work = async () => {
    for (const thing of waiting) await act(thing);
  };
  await Promise.all([work(), work()]);
}
