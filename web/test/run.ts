// All the tests in one process, so that they share one browser.

import { after } from "node:test";
import { closeBrowser } from "./support/browser";
import "./annotations.test";
import "./confinement.test";
import "./every-line.test";
import "./findings.test";
import "./fixed-layout.test";
import "./layout.test";
import "./navigation.test";
import "./notes.test";
import "./read-aloud.test";
import "./renditions.test";
import "./search.test";
import "./settings.test";
import "./w3c/checks.test";

after(closeBrowser);
