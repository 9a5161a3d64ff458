// All the tests in one process, so that they share one browser.

import { after } from "node:test";
import { closeBrowser } from "./support/browser";
import "./confinement.test";
import "./findings.test";
import "./layout.test";
import "./navigation.test";
import "./read-aloud.test";
import "./renditions.test";

after(closeBrowser);
