const features = new Set([
  "dom-manipulation",
  "layout-changes",
  "touch-events",
  "mouse-events",
  "keyboard-events",
  "spine-scripting",
]);

/** EPUB Reading Systems 3.3, appendix B. */
export function defineReadingSystem(version: string): void {
  const value = Object.freeze({
    name: "Octavo",
    version,
    hasFeature: (feature: string) => (features.has(feature) ? true : undefined),
  });
  Object.defineProperty(navigator, "epubReadingSystem", { value, enumerable: true });
}
