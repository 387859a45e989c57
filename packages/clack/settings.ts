type Action = "up" | "down" | "left" | "right" | "space" | "enter" | "cancel";

/** Only `messages` changes anything. */
export interface ClackSettings {
  aliases?: Record<string, Action>;
  messages?: { cancel?: string; error?: string };
  withGuide?: boolean;
  accessible?: boolean;
  date?: {
    monthNames?: string[];
    messages?: {
      required?: string;
      invalidMonth?: string;
      invalidDay?: (days: number, month: string) => string;
      afterMin?: (min: Date) => string;
      beforeMax?: (max: Date) => string;
    };
  };
}

export const settings: {
  actions: Set<Action>;
  aliases: Map<string, Action>;
  messages: NonNullable<ClackSettings["messages"]>;
  withGuide: boolean;
} = { actions: new Set(), aliases: new Map(), messages: {}, withGuide: true };

export function updateSettings({ messages, withGuide = settings.withGuide }: ClackSettings): void {
  Object.assign(settings.messages, messages);
  settings.withGuide = withGuide;
}
