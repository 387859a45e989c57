import { launch } from "puppeteer-core";
import { TOOLS } from "./tools.js";

const PREFERENCES = {
  // Puppeteer turns the password manager off, and people have it on.
  "signon.rememberSignons": true,
  "signon.autofillForms": true,
  // Nothing leaves this machine: no name is looked up, and the services that Firefox calls by itself are off.
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "dom.push.connection.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
};

export function launchBrowser(name: "chromium" | "firefox-esr") {
  const options = { executablePath: TOOLS[name](), timeout: 120_000 };
  return name === "chromium"
    ? launch({ ...options, args: ["--no-sandbox", "--disable-gpu"] })
    : launch({ ...options, browser: "firefox", extraPrefsFirefox: PREFERENCES });
}
