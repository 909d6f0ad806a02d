import { lookup } from "node:dns/promises";
import { isIP } from "node:net";
import { DescantError } from "../../errors.ts";

/** The address of the one machine that a name or address stands for. */
export async function resolveHost(host: string): Promise<string> {
  const found = isIP(host) ? { address: host } : await lookup(host, { family: 4 }).catch(() => null);
  if (!found?.address) throw new DescantError("not_found", `Cannot find the host "${host}"`);
  if (reachesMany(found.address, Deno.networkInterfaces())) {
    throw new DescantError("invalid", `"${host}" is a broadcast or multicast address; give the host's own`);
  }
  return found.address;
}

/** Whether an address is multicast, or the broadcast address of all networks or of one of these. */
export function reachesMany(address: string, networks: { address: string; netmask: string }[]): boolean {
  if (isIP(address) === 6) return /^ff[\da-f]{2}:/i.test(address);
  const bits = (dotted: string): number => dotted.split(".").reduce((sum, part) => sum << 8 | Number(part), 0);
  return bits(address) >>> 24 >= 224 || networks.some((network) => {
    // A network of one or two addresses has no broadcast address.
    const hostBits = isIP(network.address) === 4 ? ~bits(network.netmask) : 0;
    return hostBits > 1 && (bits(network.address) | hostBits) === bits(address);
  });
}

/** Where to bind in order to reach an address, staying on loopback if that is enough. */
export function localAddressFor(address: string): string {
  if (isIP(address) === 6) return address === "::1" ? "::1" : "::";
  return address.startsWith("127.") ? "127.0.0.1" : "0.0.0.0";
}
