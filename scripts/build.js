// Builds dist/ from entries/ and packages/.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// These resolve paths, and esbuild notes the working folder, when they are loaded.
const { bundle } = await import("./build/bundle.js");
const { declarations } = await import("./build/declarations.js");
const { licenceNotices } = await import("./build/notices.js");
const { webClient } = await import("./build/web-client.js");

const { files, sources } = await bundle();
files.push(...(await webClient()));
rmSync("dist", { recursive: true, force: true });
// The notices come last: scripts/setup.js takes that file as the sign of a finished build.
files.push(...declarations(), { path: "dist/THIRD-PARTY-NOTICES.txt", text: licenceNotices(sources) });
for (const { path, text } of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
