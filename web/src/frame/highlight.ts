import type { Commands } from "../protocol";
import { rangeAtShare } from "./passages";
import { elementNamed } from "./points";
import { spokenAttribute } from "./styles";

let undo: (() => void) | undefined;

function addClasses(element: Element, names: string): () => void {
  const added = names.split(/\s+/).filter((name) => name && !element.classList.contains(name));
  element.classList.add(...added);
  return () => element.classList.remove(...added);
}

function languageOf(element: Element): string {
  const holder = element.closest("[*|lang]");
  return holder?.getAttribute("xml:lang") ?? holder?.getAttribute("lang") ?? "";
}

/** The letter that is this share of the way through what is being read aloud. */
export function spokenLetter(share: number): Range | undefined {
  const element = document.querySelector(`[${spokenAttribute}]`);
  return element ? rangeAtShare(element, share) : undefined;
}

/** EPUB Reading Systems 3.3 §9.2.3: the book's classes go on the element and on the root. */
export const highlight: Commands["highlight"] = (wanted) => {
  undo?.();
  undo = undefined;
  const element = wanted && (wanted.fragment ? elementNamed(wanted.fragment) : document.body);
  if (!element) return { text: "", language: "" };
  const removeActive = addClasses(element, wanted.activeClass);
  const removePlaying = addClasses(document.documentElement, wanted.playingClass);
  element.setAttribute(spokenAttribute, wanted.activeClass ? "styled" : "plain");
  undo = () => {
    removeActive();
    removePlaying();
    element.removeAttribute(spokenAttribute);
  };
  return { text: element.textContent, language: languageOf(element) };
};
