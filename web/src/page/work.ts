/** Runs tasks one after another, and marks `region` as busy meanwhile. */
export class Work {
  private last: Promise<void> = Promise.resolve();
  private pending = 0;

  constructor(
    private readonly region: HTMLElement,
    private readonly onError: (error: unknown) => void,
  ) {}

  run(task: () => Promise<void>): Promise<void> {
    this.pending++;
    this.region.ariaBusy = "true";
    this.last = this.last
      .then(task)
      .catch(this.onError)
      .finally(() => {
        if (--this.pending === 0) this.region.ariaBusy = "false";
      });
    return this.last;
  }
}
