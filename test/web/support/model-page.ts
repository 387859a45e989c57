import { randomUUID } from "node:crypto";
import type { Network } from "../../../packages/web/client/network.js";
import { Run } from "../../../packages/web/client/run.js";
import { Typing } from "../../../packages/web/client/typing.js";
import type { PageQuestion } from "../../../packages/web/protocol.js";

/** A page with one field and no browser. `onAnswer` hears of each answer that it sends, with the prompt that it shows. */
export function openPage(network: Network, resume: boolean, onAnswer = (_prompt: string, _text: string) => {}) {
  const typing = new Typing();
  let question: PageQuestion | undefined;
  const page = {
    prompt: "",
    field: "",
    /** Every prompt that it has shown, in its transcript too. */
    shown: new Set<string>(),
    end: undefined as string | undefined,
    trouble: undefined as string | undefined,
    /** A line break is Enter. */
    type(keys: string, at = 0) {
      for (const text of keys) {
        const pressed = text === "\n" ? { stroke: "enter" } : { text };
        if (typing.drops(at, text === "\n")) continue;
        if (run.hasTurn) press(pressed);
        else run.keep(pressed);
      }
    },
  };
  function press({ text }: { text?: string; stroke?: string }) {
    if (text !== undefined) page.field += text;
    else {
      onAnswer(page.prompt, page.field);
      // As a list's control does, it sends the entry to which the text has led.
      const index = question?.choices?.entries.findIndex((label) => String(label).startsWith(page.field)) ?? -1;
      run.send({ type: "reply", reply: index < 0 ? page.field : { picked: [index] } }, page.field);
    }
  }
  const run = new Run(
    network,
    randomUUID(),
    {
      show(events) {
        for (const event of events) {
          if (event.type === "question")
            Object.assign(page, { prompt: event.question?.prompt.trim() ?? "", field: "" });
          if (event.type === "question") question = event.question;
          if (event.type === "answer") page.shown.add(event.prompt.trim());
          if (event.type === "end") page.end = event.outcome;
          if (page.prompt) page.shown.add(page.prompt);
        }
      },
      press,
      trouble(_, reason) {
        page.trouble = reason ?? "offline";
      },
      recovered() {
        page.trouble = undefined;
      },
      tooLong() {},
      lost() {},
      refused({ text }) {
        page.end = text;
      },
    },
    typing,
  );
  run.start("", resume, false);
  return Object.assign(page, { run });
}
