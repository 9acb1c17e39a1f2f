import type { Pool } from "undici";

export function loadPool(): typeof Pool;
