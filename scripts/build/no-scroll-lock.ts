/**
 * Stands in for react-remove-scroll, which Radix imports for its modal menus and overlays. The page uses neither,
 * as the lock injects a style element that the content security policy refuses.
 */
export const RemoveScroll = ({ children }: { children: unknown }): unknown => children;
