function isWildcard(bind: string): boolean {
  return bind === "0.0.0.0" || bind === "::";
}

export function urlOf(scheme: "http" | "https", address: string, port: number): string {
  return `${scheme}://${address.includes(":") ? `[${address}]` : address}:${port}`;
}

/** The address at which this computer reaches a host that is bound so. */
export function localAddress(bind: string): string {
  return isWildcard(bind) ? "127.0.0.1" : bind;
}

/** The addresses at which other devices may reach it, with those typical of a home's Wi-Fi first. */
export function networkAddresses(bind: string): string[] {
  const addresses = isWildcard(bind)
    ? Deno.networkInterfaces().filter(({ family }) => family === "IPv4").map(({ address }) => address)
    : [bind];
  const rank = (address: string): number => address.startsWith("192.168.") ? 0 : address.startsWith("10.") ? 1 : 2;
  return addresses.filter((address) => !/^(127\.|169\.254\.|::1$|localhost$)/.test(address))
    .sort((a, b) => rank(a) - rank(b));
}
