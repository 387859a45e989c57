import readlineSync from "readline-sync";

readlineSync.question("Name: ");
