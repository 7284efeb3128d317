import { chromium } from "@playwright/test";
import { findBrowser } from "../../../scripts/find-browser.mjs";

/** A browser with a profile and settings, which the headless shell and a private window lack. */
export const launchFullBrowser = (profile = "") =>
  chromium.launchPersistentContext(profile, { executablePath: findBrowser(), channel: "chromium" });
