// What the terminal needs to be readable under any style sheet, Text-IO's included. In a layer, it loses to every other.
const RULES = `@layer textterm-base {
.textterm-pane { color: CanvasText }
.textterm-log, .textterm-ask, .textterm-work { white-space: pre-wrap; overflow-wrap: anywhere }
.textterm-log > .textterm-line, .textterm-above > .textterm-tail { display: block }
.textterm-pair > .textterm-input { background: transparent; font: inherit }
.textterm-pair > textarea.textterm-input { width: 100%; min-height: 5lh !important }
.textterm-pair[data-kind="none"] > .textterm-input, .textterm-spoken { position: absolute; opacity: 0 }
.textterm-pane { position: relative }
.textterm-list { max-height: 19rem; overflow: hidden auto }
.textterm-extent { overflow: hidden }
.textterm-rows { position: relative }
.textterm-option, .textterm-heading { display: flex; align-items: center; gap: 0.75rem }
.textterm-virtual :is(.textterm-option, .textterm-heading) { height: 32px; white-space: nowrap }
.textterm-symbol:not([hidden]) { margin-inline-end: 1ch }
.textterm-text { display: contents }
.textterm-headline { display: inline; font-size: inherit }
.textterm-unseen, .textterm-picker { position: absolute; opacity: 0; pointer-events: none }
.textterm-calendar::before { content: "▦" }
.textterm-pane [aria-pressed="true"] { font-weight: bold; text-decoration: underline }
[data-state="signedOut"] > :is(.textterm-log, .textterm-pair, .textterm-tail, .textterm-work) { display: none !important }
.textterm-active { background: color-mix(in srgb, currentColor 25%, transparent) }
}`;

let sheet: CSSStyleSheet | undefined;

/** Adds the rules unless the pane has textio's own sheet. A made sheet is no inline style to a Content Security Policy. */
export function ensureBaseStyle(pane: HTMLElement): void {
  if (sheet || getComputedStyle(pane).getPropertyValue("--textterm-text") !== "") return;
  sheet = new CSSStyleSheet();
  sheet.replaceSync(RULES);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
