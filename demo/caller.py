"""Answers a textio program that it has never seen: python3 demo/caller.py node demo/wizard.js"""
import collections, json, os, subprocess, sys

def guesses(question):
    if "default" in question or question.get("optional"):
        yield ""
    choices = [c["value"] for c in question.get("choices", []) if not c.get("disabled")]
    if choices:
        yield from [choices] if question.get("list") else choices
    elif question["type"] in ("boolean", "confirm"):
        yield from (True, False)
    else:
        yield from (question[bound] for bound in ("min", "max") if bound in question)
        yield from ("example".ljust(question.get("minLength", 0), "s"), 1, "2031-03-25", ".")

env = {**os.environ, "TEXTIO_TERMINAL": "json"}
pipe = subprocess.PIPE
program = subprocess.Popen(sys.argv[1:], stdin=pipe, stdout=pipe, env=env, encoding="utf-8")
asked = collections.Counter()
for line in program.stdout:
    event = json.loads(line) if line.startswith('{"textio":1,') else {"event": "print", "text": line}
    if event["event"] == "print":
        print(event["text"], end="")
    elif event["event"] == "say":
        print(event["text"])
    elif event["event"] == "question":
        # A question that comes again, refused or in a loop, gets the next guess.
        options = list(guesses(event))
        answer = options[asked[event["prompt"]] % len(options)]
        asked[event["prompt"]] += 1
        print(event["prompt"], "->", "********" if event.get("mask") else json.dumps(answer))
        print(json.dumps({"id": event["id"], "answer": answer}), file=program.stdin, flush=True)
sys.exit(program.wait())
