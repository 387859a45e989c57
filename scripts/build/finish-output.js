/** What esbuild cannot be told to write. */
export function finishOutput(code) {
  return (
    code
      // esbuild leaves regular expressions as they are, and one wide character doubles the file's size in memory.
      .replace(/[^\0-\x7f]/g, (wide) => `\\u${wide.charCodeAt(0).toString(16).padStart(4, "0")}`)
      // Shared files do nothing when loaded, so one that gives no name need not be.
      .replace(/import\s*"\.\/shared-\w+\.js";/g, "")
      // Importing a built-in module makes Node load all that it exports lazily: for node:fs, streams and promises too.
      .replace(
        /import\s*(\{[^}]*\}|[\w$]+)\s*from\s*("node:[\w/]+");?/g,
        (_, names, module) => `const ${names.replace(/\s+as\s+/g, ":")}=process.getBuiltinModule(${module});`,
      )
      // A user's bundler follows the literal `require`. Under `node -e` the global one would look in the wrong folder.
      .replace(
        /LOAD_CHUNK\(\s*("[^"]+")\s*\)/g,
        (_, file) =>
          `(typeof require=="function"&&require!==globalThis.require?require(${file}):` +
          `process.getBuiltinModule("node:module").createRequire(import.meta.url)(${file}))`,
      )
  );
}
