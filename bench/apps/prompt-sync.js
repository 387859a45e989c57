import promptSync from "prompt-sync";

promptSync()("Name: ");
