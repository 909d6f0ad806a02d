const OPENERS: Record<string, string[]> = { darwin: ["open"], windows: ["rundll32", "url.dll,FileProtocolHandler"] };

/** Asks the system to show a page. Where it cannot, as on a server, the printed link has to do. */
export function openBrowser(url: string): void {
  const [program, ...args] = OPENERS[Deno.build.os] ?? ["xdg-open"];
  try {
    // Detached, so that Ctrl-C in the terminal does not close a browser that this started.
    new Deno.Command(program, { args: [...args, url], stdin: "null", stdout: "null", stderr: "null", detached: true })
      .spawn().unref();
  } catch {
    console.error("No browser could be opened here. Open the console's link yourself.");
  }
}
