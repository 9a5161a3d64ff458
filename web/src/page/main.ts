import { Annotations } from "./annotations";
import { connectControls } from "./controls";
import { byId, part } from "./dom";
import { connectLinks } from "./links";
import { Narrator } from "./narrator";
import { connectAnnotationList } from "./panels/annotation-list";
import { connectBookmarks } from "./panels/bookmarks";
import { connectContents } from "./panels/contents";
import { Drawer } from "./panels/drawer";
import { refreshFindings } from "./panels/findings";
import { connectHighlights } from "./panels/highlights";
import { connectNotices, dismiss, tell } from "./panels/notices";
import { connectPlayer } from "./panels/player";
import { connectProgress } from "./panels/progress";
import { connectRenditions } from "./panels/renditions";
import { connectSearch } from "./panels/search";
import { connectSettings } from "./panels/settings";
import { Preferences } from "./preferences";
import { Reader } from "./reader";
import { watchRevisions } from "./revisions";
import { Session } from "./session";
import { Voice } from "./voice";
import { Work } from "./work";

const preferences = new Preferences();
const work = new Work(part("stage"), tell);
const reader = new Reader(part("stage"), preferences, work);
const session = new Session(reader, work);
const narrator = new Narrator(reader, preferences, new Voice(byId("audio", HTMLAudioElement)));
const annotations = new Annotations(session, reader);

const search = new Drawer("search");
const annotationList = new Drawer("annotations");
const contents = new Drawer("contents");
const settings = new Drawer("settings");
const findings = new Drawer("findings");
new Drawer("renditions");

connectNotices(reader);
connectContents(reader);
connectProgress(reader);
connectRenditions(session, reader);
connectLinks(reader);
connectSearch(reader);
connectAnnotationList(annotations, reader);
const resize = connectSettings(preferences, reader, session);
const playOrPause = connectPlayer(narrator, reader, preferences);

const shortcuts = {
  "/": () => search.toggle(),
  b: connectBookmarks(annotations, reader),
  h: connectHighlights(annotations, reader),
  m: () => annotationList.toggle(),
  c: () => contents.toggle(),
  f: () => findings.toggle(),
  s: () => settings.toggle(),
  p: playOrPause,
  "+": () => resize(1),
  "=": () => resize(1),
  "-": () => resize(-1),
  Escape: () => {
    if (!Drawer.closeOne()) narrator.escape();
  },
};
connectControls(reader, shortcuts, () => Drawer.uncover());

void watchRevisions(async () => {
  dismiss();
  await session.load();
  await refreshFindings(reader);
});
