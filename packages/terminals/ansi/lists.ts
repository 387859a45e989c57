export { ChoiceWidget } from "./choice-widget.js";
export { ListWidget } from "./list-widget.js";
export { SearchWidget } from "./search-widget.js";
