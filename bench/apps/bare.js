process.stdin.setRawMode(true);
process.stdout.write("Name: ");
process.stdin.once("data", () => process.exit());
