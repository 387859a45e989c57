// Keeps the repository's own textio.properties away from the terminals that a test makes.
import { devNull } from "node:os";
import { SystemProperties } from "../../entries/index.js";

SystemProperties.set("textio.properties.location", devNull);
