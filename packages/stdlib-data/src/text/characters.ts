// The codes of characters, which for these are also their bytes in UTF-8.

export const TAB = 9;
export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const APOSTROPHE = 39;
export const COMMA = 44;
export const POINT = 46;
export const ZERO = 48;
export const BACKSLASH = 92;
