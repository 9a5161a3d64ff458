import type { Clip } from "./api";

export interface Words {
  text: string;
  language: string;
}

/** Clips that follow one another within this many seconds are played without a seek. */
const seamless = 0.3;

/** Sounds one clip at a time: from its recording, or else by speech synthesis. */
export class Voice {
  private spokenShare = 0;

  constructor(private readonly audio: HTMLAudioElement) {}

  set speed(speed: number) {
    this.audio.defaultPlaybackRate = this.audio.playbackRate = speed;
  }

  /** Settles at the end of the clip, or when `stop` aborts. With `resume`, goes on where it was. */
  async say(clip: Clip, words: Words, stop: AbortSignal, resume: boolean): Promise<void> {
    const { audio } = this;
    if (clip.audio === null) return this.synthesise(words, stop);
    const isNew = audio.getAttribute("src") !== clip.audio || audio.error !== null;
    if (isNew) audio.src = clip.audio;
    await this.until(() => audio.readyState >= audio.HAVE_METADATA, stop);
    if (stop.aborted) return;

    const isThere = resume
      ? audio.currentTime >= clip.begin
      : !audio.paused && Math.abs(audio.currentTime - clip.begin) < seamless;
    if (isNew || !isThere) audio.currentTime = clip.begin;
    // At its end, play() would start the recording again.
    if (audio.currentTime >= audio.duration) return;
    await audio.play();
    await this.until(() => audio.ended || audio.currentTime >= (clip.end ?? Infinity), stop);
  }

  /** How much of the clip has been said, from 0 to 1. */
  shareOf({ audio, begin, end }: Clip): number {
    if (audio === null) return this.spokenShare;
    const { currentTime, duration } = this.audio;
    const share = (currentTime - begin) / (Math.min(end ?? Infinity, duration) - begin);
    return share > 0 && share <= 1 ? share : 0;
  }

  hush(): void {
    this.audio.pause();
    speechSynthesis.cancel();
  }

  /** By a timer, since timeupdate comes only four times a second: too coarse for a word. */
  private async until(isDone: () => boolean, stop: AbortSignal): Promise<void> {
    while (!stop.aborted && !isDone()) {
      if (this.audio.error) throw new Error("The recording cannot be played.");
      await new Promise((resolve) => setTimeout(resolve, 15));
    }
  }

  private synthesise({ text, language }: Words, stop: AbortSignal): Promise<void> {
    this.audio.pause();
    return new Promise((resolve, reject) => {
      const utterance = new SpeechSynthesisUtterance(text);
      utterance.lang = language;
      utterance.rate = this.audio.playbackRate;
      this.spokenShare = 0;
      utterance.onboundary = ({ charIndex }) => (this.spokenShare = charIndex / text.length);
      utterance.onend = () => resolve();
      utterance.onerror = () => {
        if (stop.aborted) resolve();
        else reject(new Error("This browser has no voice to read the text with."));
      };
      speechSynthesis.speak(utterance);
    });
  }
}
