import { api, type Clip } from "./api";
import type { Frame } from "./frame";
import type { Preferences } from "./preferences";
import type { Reader } from "./reader";
import { Signal } from "./signal";
import { isPoint } from "./storage";
import type { Voice } from "./voice";

interface Cursor {
  item: number;
  clips: Clip[];
  index: number;
}

/**
 * How often to look, in ms, whether a phrase has gone on to the next page. A recording does not say
 * where its words are, so they are taken to come at an even pace.
 */
const glance = 250;

/** Reads aloud by the media overlays, and keeps the text in view and highlighted. */
export class Narrator {
  readonly changed = new Signal();
  readonly failed = new Signal<unknown>();
  private cursor?: Cursor;
  private run?: AbortController;
  private highlighted?: Frame;

  constructor(
    private readonly reader: Reader,
    private readonly preferences: Preferences,
    private readonly voice: Voice,
  ) {
    reader.opened.listen(() => this.stop());
    reader.navigated.listen(() => {
      const wasPlaying = this.isPlaying;
      this.cursor = undefined;
      this.pause();
      this.clearHighlight();
      if (wasPlaying) this.play();
    });
    voice.speed = preferences.settings.speed;
    preferences.changed.listen(() => (voice.speed = preferences.settings.speed));
  }

  get isPlaying(): boolean {
    return this.run !== undefined;
  }

  get canEscape(): boolean {
    return (this.clip?.escapeTo ?? null) !== null;
  }

  play(resume = true): void {
    this.run?.abort();
    const run = new AbortController();
    this.run = run;
    this.changed.emit();
    const finish = () => {
      if (this.run === run) this.stop();
    };
    this.read(run.signal, resume && this.cursor !== undefined).then(finish, (error: unknown) => {
      if (this.run === run) this.failed.emit(error);
      finish();
    });
  }

  pause(): void {
    this.run?.abort();
    this.run = undefined;
    this.voice.hush();
    this.changed.emit();
  }

  stop(): void {
    this.cursor = undefined;
    this.clearHighlight();
    this.pause();
  }

  /** To the next phrase, or the one before. */
  skip(step: 1 | -1): void {
    if (!this.cursor) return;
    const { clips, index } = this.cursor;
    const before = clips.findLastIndex((clip, other) => other < index && this.isWanted(clip));
    this.playFrom(step > 0 ? index + 1 : Math.max(0, before));
  }

  /** Leaves the table, list or figure that is being read. */
  escape(): void {
    const index = this.clip?.escapeTo ?? null;
    if (index !== null) this.playFrom(index);
  }

  private get clip(): Clip | undefined {
    return this.cursor?.clips[this.cursor.index];
  }

  private isWanted(clip: Clip): boolean {
    return !this.preferences.settings.skipAsides || clip.skippable.length === 0;
  }

  private playFrom(index: number): void {
    if (this.cursor) this.cursor = { ...this.cursor, index };
    this.voice.hush();
    this.play(false);
  }

  private async read(signal: AbortSignal, resume: boolean): Promise<void> {
    let cursor = this.cursor ?? (await this.cursorInView());
    while (cursor && !signal.aborted) {
      const clip = cursor.clips[cursor.index];
      if (clip && this.isWanted(clip)) {
        this.cursor = cursor;
        await this.say(cursor.item, clip, signal, resume);
      }
      resume = false;
      cursor = clip ? { ...cursor, index: cursor.index + 1 } : await this.cursorAfter(cursor.item);
    }
  }

  private async say(item: number, clip: Clip, signal: AbortSignal, resume: boolean): Promise<void> {
    const { fragment } = clip;
    const isOn = () => !signal.aborted;
    if (!this.reader.stage?.frameOf(item)) this.voice.hush();
    await this.reader.accompany({ item, anchor: { fragment, gently: true } }, isOn);
    const { rendition, stage } = this.reader;
    const frame = stage?.frameOf(item);
    if (!isOn() || !frame || !rendition) return;
    if (frame !== this.highlighted) this.clearHighlight();
    this.highlighted = frame;
    this.changed.emit();
    const { activeClass, playingClass } = rendition;
    const words = await frame.call("highlight", { fragment, activeClass, playingClass });
    if (!isOn()) return;
    let isSaying = true;
    const keepUp = async () => {
      const point = await frame.call("spokenOutOfView", this.voice.shareOf(clip));
      if (isPoint(point))
        await this.reader.accompany({ item, anchor: { point } }, () => isSaying && isOn());
    };
    // The document may be closed meanwhile, and then there is nothing to keep up with.
    const timer = setInterval(() => void keepUp().catch(() => undefined), glance);
    try {
      await this.voice.say(clip, words, signal, resume);
    } finally {
      isSaying = false;
      clearInterval(timer);
    }
  }

  private clearHighlight(): void {
    // The document may have been closed, and its highlight with it.
    this.highlighted?.call("highlight", null).catch(() => undefined);
    this.highlighted = undefined;
  }

  private async cursorInView(): Promise<Cursor | undefined> {
    const { rendition, stage, spot } = this.reader;
    if (!rendition || !spot) return undefined;
    const { item } = spot;
    const clips = await api.overlay(rendition.index, item);
    const fragments = clips.map(({ fragment }) => fragment);
    const index = (await stage?.frameOf(item)?.call("firstAhead", fragments)) ?? 0;
    return { item, clips, index: index < 0 ? clips.length : index };
  }

  private async cursorAfter(last: number): Promise<Cursor | undefined> {
    const { rendition } = this.reader;
    const item =
      rendition?.spine.findIndex(
        ({ narrated, linear }, index) => index > last && narrated && linear,
      ) ?? -1;
    if (!rendition || item < 0) return undefined;
    return { item, clips: await api.overlay(rendition.index, item), index: 0 };
  }
}
