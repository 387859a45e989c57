const MAX_ENTRIES = 1000;
const MAX_ENTRY_LENGTH = 64 * 1024;

/** What a terminal remembers between reads, in memory only. A masked read neither adds to it nor sees it. */
export class History {
  readonly entries: string[] = [];
  killed = "";

  add(answer: string): void {
    if (answer.trim() === "" || answer.length > MAX_ENTRY_LENGTH || answer === this.entries.at(-1)) return;
    if (this.entries.push(answer) > MAX_ENTRIES) this.entries.shift();
  }
}
