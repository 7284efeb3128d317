/** The one table of settings: forms, validation, command-line flags, links and docs all read it. */
export * from "./model";
export * from "./own";
export * from "./parameter";
export * from "./run";
export * from "./search";
export * from "./security";
