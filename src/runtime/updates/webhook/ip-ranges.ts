/** A test for membership of any of these addresses or CIDR ranges, IPv4 or IPv6. */
export function ipMatcher(ranges: readonly string[]): (address: string) => boolean {
  const networks = ranges.map((range) => {
    const [address = "", length] = range.split("/");
    const base = toBits(address);
    const width = address.includes(":") ? 128 : 32;
    const bits = length === undefined ? width : /^\d+$/.test(length) ? Number(length) : Infinity;
    if (base === undefined || bits > width) {
      throw new TypeError(`allowedIps has "${range}". Give an address or a range: 192.0.2.0/24.`);
    }
    const shift = BigInt(width - bits);
    return { shift, prefix: base >> shift };
  });
  return (address) => {
    const bits = toBits(address);
    return bits !== undefined && networks.some(({ shift, prefix }) => bits >> shift === prefix);
  };
}

/** IPv4 is read as its IPv6-mapped form, which is how a dual-stack socket reports it. */
function toBits(address: string): bigint | undefined {
  if (!/^[\da-f:.]+$/i.test(address)) return undefined;
  let canonical: string;
  try {
    // The URL parser checks the address, and turns a dotted tail into two groups.
    canonical = new URL(`http://[${address.includes(":") ? "" : "::ffff:"}${address}]`).hostname;
  } catch {
    return undefined;
  }
  const [head = [], tail = []] = canonical
    .slice(1, -1)
    .split("::")
    .map((part) => (part === "" ? [] : part.split(":")));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return BigInt(`0x${groups.map((group) => group.padStart(4, "0")).join("")}`);
}
