import { notFound, PosternError, quote } from "../../errors.js";
import { Gate } from "../../gate.js";
import { IssuerKeys } from "../../identity/issuer-keys.js";
import type { Issuer } from "../../identity/issuers.js";
import { repeat } from "../../tasks.js";
import { type Core, existingTenant, type Reader } from "../core.js";

/** An issuer, with its tenant and its keys. */
export interface Trusted {
  tenant: string;
  issuer: Issuer;
  published: IssuerKeys;
}

const LOOK_EVERY_MS = 1000;

/** The issuers of every tenant, by `iss`. */
class Registry {
  /** Anyone can start a sign-in, and each one calls its issuer. */
  readonly signIns = new Gate("sign-ins", 32, 256);
  #byUrl: Map<string, Trusted[]> | undefined;
  /** Keys outlive a change of mapping, and tenants that trust one issuer share them. */
  #sources = new Map<string, IssuerKeys>();

  constructor(private readonly reader: Reader) {
    reader.replica.subscribe((entry) => {
      if (!entry || entry.changes.some(({ kind }) => kind === "issuer")) this.#byUrl = undefined;
    });
  }

  withUrl(url: string): readonly Trusted[] {
    return this.#index().get(url) ?? [];
  }

  named(tenant: string, name: string): Trusted {
    const issuer = issuersOf(this.reader, tenant).get(name);
    const found = this.withUrl(issuer?.url ?? "").find((trusted) => trusted.issuer === issuer);
    if (!found) throw notFound(`issuer ${quote(name)}`);
    return found;
  }

  async refreshDue(): Promise<void> {
    this.#index();
    await Promise.all([...this.#sources.values()].map((keys) => keys.refreshIfDue()));
  }

  #index(): Map<string, Trusted[]> {
    if (this.#byUrl) return this.#byUrl;
    const { replica, clock, log, bearers } = this.reader;
    const parts = { clock, log, withdrawn: () => bearers.forget() };
    const byUrl = new Map<string, Trusted[]>();
    const sources = new Map<string, IssuerKeys>();
    for (const tenant of replica.tenants) {
      for (const issuer of tenant.table<Issuer>("issuer").values()) {
        const { url, jwksUrl, clientId } = issuer;
        const source = { url, jwksUrl, discovers: jwksUrl === "" || clientId !== "" };
        const id = JSON.stringify(source);
        const published = sources.get(id) ?? this.#sources.get(id) ?? new IssuerKeys(source, parts);
        sources.set(id, published);
        const trusted = { tenant: tenant.name, issuer, published };
        if (!byUrl.get(url)?.push(trusted)) byUrl.set(url, [trusted]);
      }
    }
    this.#sources = sources;
    this.#byUrl = byUrl;
    return byUrl;
  }
}

const registries = new WeakMap<Reader, Registry>();

export function registryOf(core: Core): Registry {
  const registry = registries.get(core) ?? new Registry(core);
  registries.set(core, registry);
  return registry;
}

export function issuersOf(reader: Reader, tenant: string): ReadonlyMap<string, Issuer> {
  return existingTenant(reader, tenant).table<Issuer>("issuer");
}

/** Fetches keys before they are asked for, and again when they are due. The result stops it. */
export function keepKeysFresh(core: Core): () => Promise<void> {
  const report = (error: unknown): void => core.log.error("could not refresh issuers' keys", { error });
  const look = async (): Promise<void> => {
    // Without its lease an instance answers nobody. Not awaited, or a slow issuer would hold up the rest.
    if (core.lease.remainingMs > 0) registryOf(core).refreshDue().catch(report);
  };
  return repeat(LOOK_EVERY_MS, look, report);
}

/** The cause goes to the log and to CheckIssuer: it may name hosts that a caller should not learn of. */
export function issuerUnavailable({ name }: Issuer): PosternError {
  return new PosternError("unavailable", "ISSUER_UNAVAILABLE", `issuer ${quote(name)} cannot be reached`, {
    retryAfterSeconds: 10,
  });
}
