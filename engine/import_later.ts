/**
 * Imports a module by a name that Deno cannot read ahead. Before it runs anything, Deno visits every file behind a
 * plain `import("…")`, which for the whole project takes longer than most commands do.
 */
export function importLater<Module>(name: string, from: string): Promise<Module> {
  return import(new URL(name, from).href);
}
