export { acceptedRules } from "./answers/accepts.js";
export { describeAwaited, TurnCounter } from "./answers/advice.js";
export { AnswerSet, membersOf, type Place, type SuppliedEntry } from "./answers/answer-set.js";
export { refusalOf } from "./answers/failure.js";
export { keyOf, normalKey, signedKey, variableFor } from "./answers/keys.js";
export { EMPTY_TEXT, GROUP, WITHHELD } from "./answers/marks.js";
export { checkSupplied, isBlank, splitSupplied } from "./answers/read-supplied.js";
export { isForLaterTurn } from "./answers/repeats.js";
export { type Lookup, type Recorded, type Recorder, Unattended } from "./answers/unattended.js";
export { type Answerer, setAnswerer, VARIABLE_PREFIX } from "./dialogue/answerer.js";
export {
  type AskFunction,
  type Attempt,
  askOnce,
  marksRefusals,
  type Outcome,
  printRefusal,
} from "./dialogue/ask/ask-once.js";
export { askText } from "./dialogue/ask/ask-text.js";
export { type Asking, type ReadRequest, startAsking } from "./dialogue/asking.js";
export {
  type CheckResult,
  type Definition,
  type InvalidIndexErrorMessagesProvider,
  type ParseErrorMessagesProvider,
  type ParseResult,
  type StandardSchema,
  unexpected,
  type ValueChecker,
} from "./dialogue/definition.js";
export { call, callCheck, type Dialogue, now, print, wait } from "./dialogue/dialogue.js";
export { runAsync, runBlocking } from "./dialogue/drivers.js";
export { Turns } from "./dialogue/turns.js";
export { plainText, promptWithHelp } from "./dialogue/wording/plain-text.js";
export {
  CancelledError,
  ConfigurationError,
  EndOfInputError,
  InputTooLongError,
  InvalidAnswerError,
  MissingAnswerError,
  ReadAbortedError,
  ReadTimeoutError,
  TextIoError,
  TooManyAttemptsError,
} from "./errors.js";
export type { Asker, FormCheck, FormFault, FormHost, FormPlan, Nested, RunFlags } from "./forms/field.js";
export type { FieldOptions, Form } from "./forms/form.js";
export { loadForms } from "./forms/form.lazy.js";
export type { FlagOptions, FormValues, SchemaFormOptions } from "./forms/form-types.js";
export { type ListedField, listFields, promptOfField, specOfAsker } from "./forms/list-fields.js";
export { loadSchemas } from "./forms/schema/schemas.lazy.js";
export type { FormSchema } from "./forms/schema/standard.js";
export { noteError, type PropertySource, setHost, warn } from "./host.js";
export { DEFAULT_MAX_ATTEMPTS, MAX_INPUT_LENGTH, MAX_LIST_ENTRIES, TYPING_PAUSE } from "./limits.js";
export { english, type MessageCode } from "./messages/catalogue.js";
export { terminalMessages } from "./messages/english/terminal.js";
export { webMessages } from "./messages/english/web.js";
export { englishMessages, type Messages, messagesOf } from "./messages/messages.js";
export { OPTION_NAMES, OPTIONS, type OptionName } from "./options.js";
export { type Color, parseColor } from "./properties/color.js";
export { kindOfProperty } from "./properties/known-properties.js";
export { PropertiesConstants } from "./properties/properties-constants.js";
export { styleOf, type TextStyle } from "./properties/style.js";
export {
  type PropertiesConfigurator,
  type PropertyListener,
  type PropertyValue,
  prefixConfigurator,
  TerminalProperties,
  type ValueListener,
} from "./properties/terminal-properties.js";
export { layoutKind, spacingKind, THEMES, type ThemeName, themeKind } from "./properties/themes.js";
export {
  booleanKind,
  colorKind,
  colorModeKind,
  describeBadValue,
  doubleKind,
  intKind,
  listsKind,
  longKind,
  REAL_NUMBER,
  sizeKind,
  symbolsKind,
  type ValueKind,
} from "./properties/values.js";
export { isIterable, problemOf, requireWhole, SettingError, settingOf } from "./readers/arguments.js";
export { EnumInputReader, type EnumValue } from "./readers/enum-reader.js";
export { type Conventions, readerFromSpec } from "./readers/from-spec.js";
export { GenericInputReader } from "./readers/generic-reader.js";
export { customize, describeAs, InputReader, type Prompt, type TerminalSource } from "./readers/input-reader.js";
export type { ListResultOf, Narrowed, Optional, ResultOf, Transformed } from "./readers/result-types.js";
export type {
  AskOptions,
  AskResult,
  Check,
  ChoiceEntry,
  ChoiceValue,
  OptionsFor,
  SearchSource,
  ValueOfType,
} from "./readers/spec-types.js";
export { AbstractTextTerminal } from "./terminal/abstract-text-terminal.js";
export { completeTerminal } from "./terminal/complete-terminal.js";
export { type HandlerOutcome, Handlers, requireKeyStroke } from "./terminal/handlers.js";
export type { CancelKeys, Hold, InputMode } from "./terminal/hold.js";
export { type Failure, internalsOf } from "./terminal/internals.js";
export { parseKeyStroke } from "./terminal/key-stroke.js";
export type { Message, MessageKind, ProgressState, Table } from "./terminal/message.js";
export * from "./terminal/question.js";
export * from "./terminal/question-spec.js";
export * from "./terminal/text-terminal.js";
export { themedReasons } from "./terminal/themed-reasons.js";
export { abortError, following, isPromiseLike, whenReady } from "./terminal/waiting.js";
export { firstGrapheme, lastGrapheme, lastTyped } from "./text/characters.js";
export { editDistance } from "./text/edit-distance.js";
export { fold } from "./text/fold.js";
export { cellText, inPieces, plainTable, tableText } from "./text/table-text.js";
export {
  abbreviate,
  HIDDEN,
  indented,
  isAscii,
  keepingStyleCodes,
  quotable,
  visible,
  visibleLines,
  withoutHyperlinks,
  withoutStyleCodes,
} from "./text/visible.js";
export { BooleanInputReader } from "./types/boolean.js";
export { CharInputReader } from "./types/char.js";
export { ChoiceInputReader } from "./types/choice.js";
export { findType } from "./types/find-type.js";
export { BigIntInputReader, IntInputReader } from "./types/integer.js";
export type {
  DateInputReader,
  DecimalInputReader,
  KeyInputReader,
  SearchInputReader,
  WordsInputReader,
} from "./types/more-types.js";
export { loadMoreTypes } from "./types/more-types.lazy.js";
export type { DateOrder } from "./types/parse-date.js";
export { RealInputReader } from "./types/real.js";
export { StringInputReader } from "./types/string.js";
export { type GivenSpec, optionsOf, type TypeDefinition } from "./types/type-definition.js";
export { Descriptions } from "./widgets/descriptions.js";
export { actionFor, type Binding, type KeyPress } from "./widgets/keys.js";
export type { LineState } from "./widgets/line.js";
export { loadLine } from "./widgets/line.lazy.js";
export { LIST_HEIGHT, LIST_MOVES, ListModel, reviewChoices } from "./widgets/list.js";
export { ListFilter, matchedIn } from "./widgets/list-filter.js";
export { cellsOfChoice, listLayout } from "./widgets/list-table.js";
export { numberedIn, queriesFor } from "./widgets/list-text.js";
export { fetchMatches, SearchModel } from "./widgets/search.js";
export { TickingSearch } from "./widgets/search-ticks.js";
export { stepBy, stepOf, steppedText } from "./widgets/step.js";
export { pressToggle, type ToggleState, toggleValue } from "./widgets/toggle.js";
export * from "./widgets/widget.js";
export { type ScrollWindow, scrollTop } from "./widgets/window.js";
