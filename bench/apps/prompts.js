import prompts from "prompts";

await prompts({ type: "text", name: "name", message: "Name" });
