export { ClassicList } from "./classic-list.js";
export { ThemedList } from "./themed-list.js";
export { ThemedSearch } from "./themed-search.js";
export { ThemedSearchList } from "./themed-search-list.js";
