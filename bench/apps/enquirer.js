import enquirer from "enquirer";

await enquirer.prompt({ type: "input", name: "name", message: "Name" });
