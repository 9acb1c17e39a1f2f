import { compile, type Step } from "../../routing/compile.js";
import { noFlags } from "../../routing/flags.js";
import type { Job } from "../../routing/job-types.js";
import { currentRevision, RouteNode, type JobEntry } from "../../routing/route-tree.js";

interface JobRoute {
  readonly job: Job<unknown>;
  readonly step: Step;
}

/** A dispatcher's jobs by name, each behind the middleware and error handlers of its routers. */
export class JobRoutes {
  readonly #root: RouteNode;
  #byName = new Map<string, JobRoute>();
  #revision = -1;
  #jobs: { readonly all: Set<Job<unknown>>; readonly revision: number } | undefined;

  constructor(root: RouteNode) {
    this.#root = root;
  }

  /** Never throws, as it is asked of dispatchers that have nothing to do with the job. */
  has(job: Job<unknown>): boolean {
    if (this.#jobs?.revision !== currentRevision()) {
      this.#jobs = { all: new Set(jobsBelow(this.#root)), revision: currentRevision() };
    }
    return this.#jobs.all.has(job);
  }

  find(name: string): JobRoute | undefined {
    this.check();
    return this.#byName.get(name);
  }

  /** Throws if a name is bad, or two jobs share one. */
  check(): void {
    if (this.#revision === currentRevision()) return;
    const byName = new Map<string, JobRoute>();
    const visit = (path: readonly RouteNode[], node: RouteNode): void => {
      for (const entry of node.jobs) {
        const { job } = entry;
        if (typeof job.name !== "string" || !/^[\w.:-]{1,100}$/.test(job.name)) {
          throw new TypeError(
            `A job's name is ${job.name}. Use up to 100 letters, digits and _.:-`,
          );
        }
        if (byName.has(job.name)) {
          throw new TypeError(`Two jobs are named "${job.name}". Give each its own name.`);
        }
        byName.set(job.name, { job, step: compile(pathTo(entry, [...path, node]), []) });
      }
      for (const child of node.children) visit([...path, node], child);
    };
    visit([], this.#root);
    this.#byName = byName;
    this.#revision = currentRevision();
  }
}

const byRoot = new WeakMap<RouteNode, JobRoutes>();

export function jobRoutesOf(root: RouteNode): JobRoutes {
  const routes = byRoot.get(root) ?? new JobRoutes(root);
  byRoot.set(root, routes);
  return routes;
}

function jobsBelow({ jobs, children }: RouteNode): Job<unknown>[] {
  return [...jobs.map(({ job }) => job), ...children.flatMap(jobsBelow)];
}

/**
 * A copy of these routers with nothing in them but the job. Their filters are left out: those choose
 * among events, and one that asks for a kind of chat would drop every timer.
 */
function pathTo(entry: JobEntry, [node, ...below]: readonly RouteNode[]): RouteNode {
  const { name, outer, inner, errorHandlers, precondition } = node as RouteNode;
  const copy = new RouteNode(name, undefined);
  copy.outer.push(...outer);
  copy.inner.push(...inner);
  copy.errorHandlers.push(...errorHandlers);
  copy.precondition = precondition;
  const value = { rules: [], flags: noFlags, handler: entry.handler };
  if (below.length > 0) copy.children.push(pathTo(entry, below));
  else copy.handlers.push({ kinds: undefined, value });
  return copy;
}
