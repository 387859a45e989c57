/** A place in a menu file. Lines and columns count from 1. */
export interface MenuLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A name that a file refers to, and where it does. */
export interface MenuReference {
  readonly name: string;
  readonly location: MenuLocation;
}

/** One option of a frame. */
export interface MenuItem {
  /** Empty if the file gives none. */
  readonly name: string;
  readonly text: string;
  readonly inputAlternatives: readonly string[];
  readonly gotoMenu: MenuReference | undefined;
  readonly location: MenuLocation;
}

/** A frame's use of an input rule. */
export interface MenuRule extends MenuReference {
  readonly errorMessage: string | undefined;
}

/** One screen of a menu file. In its texts, control characters are already spelled out. */
export interface MenuFrame {
  readonly name: string;
  readonly text: string;
  readonly home: boolean;
  readonly exit: boolean;
  readonly noInput: boolean;
  readonly items: readonly MenuItem[];
  readonly gotoMenu: MenuReference | undefined;
  readonly inputRules: readonly MenuRule[];
  readonly bindings: { readonly field: MenuReference | undefined; readonly runAdapter: MenuReference | undefined };
  readonly location: MenuLocation;
}

/** One way to leave a frame. Without a target, the run ends there. */
export interface Route {
  readonly item: MenuItem | undefined;
  readonly target: MenuReference | undefined;
}

/** The items that a person can choose. */
function offeredItems(frame: MenuFrame): readonly MenuItem[] {
  return frame.noInput ? [] : frame.items;
}

/** Where an answer leads. Only an item can lead on from an exit frame. */
export function targetOf(frame: MenuFrame, item: MenuItem | undefined): MenuReference | undefined {
  return item?.gotoMenu ?? (frame.exit ? undefined : frame.gotoMenu);
}

export function routesOf(frame: MenuFrame): Route[] {
  const items = offeredItems(frame);
  return (items.length > 0 ? items : [undefined]).map((item) => ({ item, target: targetOf(frame, item) }));
}

/** Of two frames with one name, the first counts. */
export function framesByName(frames: readonly MenuFrame[]): ReadonlyMap<string, MenuFrame> {
  const byName = new Map<string, MenuFrame>();
  for (const frame of frames) if (!byName.has(frame.name)) byName.set(frame.name, frame);
  return byName;
}
