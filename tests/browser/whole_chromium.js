// Import this before the harness, for a test of what only the whole browser can do.

import { findWholeChromium } from "./browser.js";

process.env.CHROMIUM = findWholeChromium();
