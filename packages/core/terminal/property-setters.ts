import type { TerminalProperties } from "../properties/terminal-properties.js";

/** The setters of Text-IO's JLine and Swing terminals. Each sets a property, which a terminal obeys if it can. */
export abstract class PropertySetters {
  abstract getProperties(): TerminalProperties;

  setPromptColor(color: string): void {
    this.getProperties().put("prompt.color", color);
  }

  setPromptBackgroundColor(color: string): void {
    this.getProperties().put("prompt.bgcolor", color);
  }

  setPromptBold(bold: boolean): void {
    this.getProperties().put("prompt.bold", bold);
  }

  setPromptItalic(italic: boolean): void {
    this.getProperties().put("prompt.italic", italic);
  }

  setPromptUnderline(underline: boolean): void {
    this.getProperties().put("prompt.underline", underline);
  }

  setPromptSubscript(subscript: boolean): void {
    this.getProperties().put("prompt.subscript", subscript);
  }

  setPromptSuperscript(superscript: boolean): void {
    this.getProperties().put("prompt.superscript", superscript);
  }

  setPromptFontFamily(family: string): void {
    this.getProperties().put("prompt.font.family", family);
  }

  setPromptFontSize(size: number): void {
    this.getProperties().put("prompt.font.size", size);
  }

  setInputColor(color: string): void {
    this.getProperties().put("input.color", color);
  }

  setInputBackgroundColor(color: string): void {
    this.getProperties().put("input.bgcolor", color);
  }

  setInputBold(bold: boolean): void {
    this.getProperties().put("input.bold", bold);
  }

  setInputItalic(italic: boolean): void {
    this.getProperties().put("input.italic", italic);
  }

  setInputUnderline(underline: boolean): void {
    this.getProperties().put("input.underline", underline);
  }

  setInputSubscript(subscript: boolean): void {
    this.getProperties().put("input.subscript", subscript);
  }

  setInputSuperscript(superscript: boolean): void {
    this.getProperties().put("input.superscript", superscript);
  }

  setInputFontFamily(family: string): void {
    this.getProperties().put("input.font.family", family);
  }

  setInputFontSize(size: number): void {
    this.getProperties().put("input.font.size", size);
  }

  setPaneBackgroundColor(color: string): void {
    this.getProperties().put("pane.bgcolor", color);
  }

  setPaneTitle(title: string): void {
    this.getProperties().put("pane.title", title);
  }

  setPaneIconUrl(url: string): void {
    this.getProperties().put("pane.icon.url", url);
  }

  setPaneIconFile(path: string): void {
    this.getProperties().put("pane.icon.file", path);
  }

  setPaneIconResource(name: string): void {
    this.getProperties().put("pane.icon.resource", name);
  }

  setAnsiColorMode(mode: string): void {
    this.getProperties().put("ansi.color.mode", mode);
  }

  setUserInterruptKey(keyStroke: string): void {
    this.getProperties().put("user.interrupt.key", keyStroke);
  }
}
