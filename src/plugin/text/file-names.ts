// The files that can stand beside NAME.esp.jsonc. They are apart from the code that reads them, which few commands load.

export const partsFolderOf = (plugin: string): string => `${plugin}.d`;
export const lockFileOf = (plugin: string): string => `${plugin}.lock`;
