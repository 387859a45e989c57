import { truncateSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ResourceLoader } from "../../entries/index.js";
import { makeProject } from "../support/project.js";

const SETTINGS = `name = Café
count = 12
big = 9007199254740993
ratio = 0.1
huge = 1e39
on = Y
tags.length = 2
tags[0] = a
tags[1] = *name
box.x = 1
box.y = -2
box.width = 30
box.height = 40
logo = art/logo.txt
host = example.org
v6 = [::1]
url = http://example.org/
ring = *round
round = *ring
lost = *nowhere
endless.length = 2000000000
`;

function load() {
  const folder = makeProject({ "app.properties": SETTINGS, "art/logo.txt": "logo" });
  return { folder, loader: new ResourceLoader(join(folder, "app.properties")) };
}

test("values of every type are read", async () => {
  const { folder, loader } = load();
  loader.setRedirectionPrefix("*");
  expect([loader.getString("name"), loader.getInt("count"), loader.getLong("big")]).toEqual([
    "Café",
    12,
    9007199254740993n,
  ]);
  expect([loader.getFloat("ratio"), loader.getDouble("huge"), loader.getBoolean("on")]).toEqual([0.1, 1e39, true]);
  expect([loader.getStringArray("tags"), loader.getRectangle("box")]).toEqual([
    ["a", "Café"],
    { x: 1, y: -2, width: 30, height: 40 },
  ]);
  expect([loader.getHost("host"), loader.getHost("v6"), loader.getFile("logo")]).toEqual([
    "example.org",
    "::1",
    join(folder, "art/logo.txt"),
  ]);
  expect([String(loader.getBytes("logo")), await text(loader.getInputStream("logo"))]).toEqual(["logo", "logo"]);
  expect(loader.getException()).toBeUndefined();
});

test.each([
  ["getInt", ["name", 5], 5, /app\.properties: name is "Café", but expected a whole number/],
  ["getFloat", ["huge"], 0, /range of a float/],
  ["getString", ["none"], "", /none is missing/],
  ["getHost", ["url"], "127.0.0.1", /expected a host name/],
  ["getString", ["ring", "x"], "x", /from ring form a cycle/],
  ["getString", ["lost"], "", /nowhere is missing, and lost leads to it/],
  ["getStringArray", ["endless"], [], /from 0 to 1000000/],
  ["getBytes", ["name"], undefined, /name names .*Café, which cannot be read, because it does not exist/],
])("%s of %j gives its default and saves the cause", (method, args, expected, message) => {
  const { loader } = load();
  loader.setRedirectionPrefix("*");
  expect(loader[method](...args)).toEqual(expected);
  expect(loader.getException()?.message).toMatch(message);
});

test("only the first error is saved, and taking it clears it", () => {
  const { loader } = load();
  loader.getInt("first");
  loader.getInt("second");
  expect([loader.getException()?.message, loader.getException()]).toEqual([
    expect.stringContaining("first"),
    undefined,
  ]);
});

test("without a prefix nothing is redirected", () => {
  expect(load().loader.getString("ring")).toBe("*round");
});

test("the source may lack its extension, or be a URL or a map", () => {
  const { folder } = load();
  const sources = [join(folder, "app"), pathToFileURL(join(folder, "app.properties")), new Map([["count", "12"]])];
  expect(sources.map((source) => new ResourceLoader(source).getInt("count"))).toEqual([12, 12, 12]);
});

test("a file that is missing or too large is the saved error", () => {
  const { folder, loader } = load();
  expect(new ResourceLoader(join(folder, "gone")).getException()?.message).toMatch(/gone: .* does not exist/);
  truncateSync(join(folder, "art/logo.txt"), 2 ** 28 + 1);
  expect([loader.getBytes("logo"), loader.getException()?.message]).toEqual([
    undefined,
    expect.stringContaining("256 MiB"),
  ]);
});
