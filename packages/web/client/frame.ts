import type { Page, WindowFrame } from "../protocol.js";
import { ensureBaseStyle } from "./base-style.js";
import { button, element, hasSelection } from "./dom.js";
import { classesIn } from "./painter.js";
import type { Settings } from "./settings.js";
import type { Words } from "./words.js";

// How far from the end a reader may be and still be taken to follow the output.
const NEAR_END = 48;

/** `background` is a computed colour, in which the browser has turned names and hex digits into `rgb()`. */
function schemeOn(background: string): string | undefined {
  const [red = 0, green = 0, blue = 0, alpha = 1] = background.match(/[\d.]+/g)?.map(Number) ?? [];
  if (!background.startsWith("rgb") || alpha < 0.5) return undefined;
  return 0.299 * red + 0.587 * green + 0.114 * blue < 140 ? "dark" : "light";
}

/** `signedOut` hides the whole dialogue and `gone` the open question, but both may yet pass, as `trouble` may. */
type PaneState = "running" | "notice" | "trouble" | "signedOut" | "gone" | "ended" | "failed";

export interface FrameActions {
  stop(): void;
  restart(): void;
  focus(): void;
}

/** What surrounds the dialogue: the pane, the status line and, on the default page, the title bar. */
export class Frame {
  readonly pane: HTMLElement;
  readonly #ownsPage: boolean;
  readonly #words: Words;
  readonly #title = element("h1", "title");
  readonly #status = element("span", "status", { role: "status" });
  readonly #stop: HTMLElement;
  readonly #restart: HTMLElement;
  #classes: string[] = [];
  #hasColor = false;
  #size = "";

  constructor(root: HTMLElement, content: HTMLElement[], words: Words, actions: FrameActions, signal: AbortSignal) {
    this.#words = words;
    this.#ownsPage = root.hasAttribute("data-textterm-page");
    this.#stop = button("stop", actions.stop);
    // It may appear under the second half of a double click.
    this.#restart = button("restart", ({ detail }) => detail > 1 || actions.restart());
    this.pane = this.#ownsPage ? element("div", "pane") : root;
    if (this.#ownsPage) root.append(element("header", "bar", {}, this.#title, this.#stop), this.pane);
    // Text-IO's markup has one pair as a template.
    root.querySelector(".textterm-pair")?.remove();
    this.pane.classList.add("textterm-pane");
    this.pane.tabIndex = 0;
    this.pane.append(...content, element("div", "footer", {}, this.#status, this.#restart));
    const isControl = (target: EventTarget | null): boolean => !!(target as Element).closest("a,button,input,textarea");
    this.pane.addEventListener("click", ({ target }) => isControl(target) || hasSelection() || actions.focus(), {
      signal,
    });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#suitBackground(), { signal });
    this.setStatus("", "running");
  }

  /** Whether the terminal may take the focus without taking it from something else on the page. */
  get mayFocus(): boolean {
    const { activeElement, body } = document;
    return !hasSelection() && (activeElement === body || (this.#ownsPage ? body : this.pane).contains(activeElement));
  }

  get isAtEnd(): boolean {
    return this.pane.scrollHeight - this.pane.scrollTop - this.pane.clientHeight < NEAR_END;
  }

  /** How much taller than the pane a part of it is. */
  excessOf(part: HTMLElement): number {
    return part.offsetHeight + parseFloat(getComputedStyle(this.pane).paddingBottom) - this.pane.clientHeight;
  }

  scrollToEnd(): void {
    this.pane.scrollTop = this.pane.scrollHeight;
  }

  setStatus(text: string, state: PaneState): void {
    const isOver = state === "ended" || state === "failed";
    const isNews = text !== this.#status.textContent;
    const wasAtEnd = isNews && this.isAtEnd;
    if (isNews) this.#status.textContent = text;
    this.pane.dataset.state = state;
    this.#stop.hidden = isOver || state === "gone";
    this.#restart.hidden = !isOver || this.#words.page?.restarts === false;
    if (wasAtEnd) this.scrollToEnd();
    if (!this.mayFocus) return;
    if (isNews && text !== "") this.#status.scrollIntoView({ block: "nearest" });
    // Not the button, which a key meant for the last question would press. It is one Tab away.
    if (isOver) this.pane.focus({ preventScroll: true });
  }

  /** A notice is about the last input, and goes with the next. Trouble stays until it is over. */
  clearNotice(): void {
    if (this.pane.dataset.state === "notice") this.setStatus("", "running");
  }

  apply(page: Page | undefined, settings: Settings): void {
    const { pane } = this;
    const { locale } = this.#words;
    ensureBaseStyle(pane);
    const background = page?.backgroundColor ?? settings.paneBackgroundColor;
    if (background || this.#hasColor) pane.style.backgroundColor = background;
    this.#hasColor = background !== "";
    pane.classList.remove(...this.#classes);
    this.#classes = classesIn(page?.styleClass ?? settings.paneStyleClass).filter(
      (name) => !pane.classList.contains(name),
    );
    pane.classList.add(...this.#classes);
    this.#suitBackground();
    this.#restart.textContent = this.#words.text("web.restart");
    if (locale) pane.lang = locale;
    if (!this.#ownsPage) return;
    this.#stop.textContent = this.#words.text("web.stop");
    this.#title.textContent = page?.title ?? this.#words.text("web.title");
    document.title = this.#title.textContent;
    if (locale) document.documentElement.lang = locale;
    if (page?.window) this.#shapeWindow(page.window);
  }

  /** Chooses text colours that can be read on the pane, whose colour a property or a style sheet may have set. */
  #suitBackground(): void {
    const { pane } = this;
    pane.style.colorScheme = "";
    const scheme = schemeOn(getComputedStyle(pane).backgroundColor);
    if (scheme && !matchMedia(`(prefers-color-scheme: ${scheme})`).matches) pane.style.colorScheme = scheme;
  }

  #shapeWindow({ width, height, icon }: WindowFrame): void {
    document.documentElement.classList.add("textterm-window");
    const link = document.querySelector<HTMLLinkElement>("link[rel=icon]");
    if (link && icon && link.href !== icon) link.href = icon;
    // The window opens at its size, and after that only a change overrules the person.
    if (this.#size !== "" && this.#size !== `${width} ${height}`) resizeTo(width, height);
    this.#size = `${width} ${height}`;
  }
}
