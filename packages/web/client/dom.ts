/** Makes an element with the class `textterm-<name>`. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = `textterm-${name}`;
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}

/** `undefined` removes an attribute. */
export function setAttributes(target: Element, attributes: Readonly<Record<string, string | undefined>>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) target.removeAttribute(name);
    else target.setAttribute(name, value);
  }
}

export function button(name: string, onClick: (event: MouseEvent) => void): HTMLButtonElement {
  const made = element("button", name, { type: "button" });
  made.addEventListener("click", onClick);
  return made;
}

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** Whether the person sees selected text, and so may mean to copy it. */
export function hasSelection(): boolean {
  const field = document.activeElement;
  const isField = field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement;
  if (isField && field.matches(".textterm-unseen, .textterm-selected")) return false;
  return (isField && field.selectionStart !== field.selectionEnd) || getSelection()?.isCollapsed === false;
}
