import type { Clip } from "./api";

export interface Words {
  text: string;
  language: string;
}

/** Clips that follow one another within this many seconds are played without a seek. */
const seamless = 0.3;

/** Sounds one clip at a time: from its recording, or else by speech synthesis. */
export class Voice {
  constructor(private readonly audio: HTMLAudioElement) {}

  set speed(speed: number) {
    this.audio.defaultPlaybackRate = this.audio.playbackRate = speed;
  }

  /** Settles at the end of the clip, or when `signal` aborts. With `resume`, goes on where it was. */
  say(clip: Clip, words: Words, signal: AbortSignal, resume: boolean): Promise<void> {
    const finished = new AbortController();
    const listening = AbortSignal.any([signal, finished.signal]);
    return new Promise<void>((resolve, reject) => {
      listening.addEventListener("abort", () => resolve());
      if (clip.audio === null) this.synthesise(words, resolve, reject);
      else this.play(clip.audio, clip, resume, listening, resolve, reject);
    }).finally(() => finished.abort());
  }

  hush(): void {
    this.audio.pause();
    speechSynthesis.cancel();
  }

  private synthesise({ text, language }: Words, done: () => void, fail: (error: Error) => void) {
    this.audio.pause();
    const utterance = new SpeechSynthesisUtterance(text);
    utterance.lang = language;
    utterance.rate = this.audio.playbackRate;
    utterance.onend = done;
    utterance.onerror = () => fail(new Error("This browser has no voice to read the text with."));
    speechSynthesis.speak(utterance);
  }

  private play(
    url: string,
    { begin, end }: Clip,
    resume: boolean,
    signal: AbortSignal,
    done: () => void,
    fail: (error: Error) => void,
  ) {
    const { audio } = this;
    const isLoaded = audio.getAttribute("src") === url && !audio.error;
    if (!isLoaded) audio.src = url;
    const runsOn = resume || (!audio.paused && Math.abs(audio.currentTime - begin) < seamless);
    if (!isLoaded || !runsOn) audio.currentTime = begin;

    // timeupdate comes only four times a second, which is too coarse for the end of a word.
    let timer = 0;
    const watchEnd = () => {
      clearTimeout(timer);
      const remaining = ((end ?? Infinity) - audio.currentTime) / audio.playbackRate;
      if (remaining <= 0.01 || audio.ended) done();
      else if (remaining < 1) timer = window.setTimeout(watchEnd, remaining * 1000);
    };
    signal.addEventListener("abort", () => clearTimeout(timer));
    audio.addEventListener("timeupdate", watchEnd, { signal });
    audio.addEventListener("ended", done, { signal });
    const failed = () => fail(new Error("The recording cannot be played."));
    audio.addEventListener("error", failed, { signal });
    // At its end, play() would start the recording again.
    if (audio.currentTime >= audio.duration) done();
    else audio.play().catch(failed);
  }
}
