import * as entryDetails from "./entry-details.js";
export const loadEntryDetails = (): typeof entryDetails => entryDetails;
