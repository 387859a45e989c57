import { englishMessages } from "../../messages/messages.js";
import type { ValueChecker } from "../definition.js";

export const nonEmptyList: ValueChecker<readonly unknown[]> = (values, _itemName, messages = englishMessages) =>
  values.length === 0 ? [messages.text("list.empty")] : undefined;

export const noDuplicates: ValueChecker<readonly unknown[]> = (values, _itemName, messages = englishMessages) =>
  new Set(values).size < values.length ? [messages.text("list.duplicates")] : undefined;
