import { type Extras, type Graph, isLive, type ScopeMemo, withInherited } from "./graph.js";
import type { Scope } from "./model.js";

const NO_SCOPES: readonly Scope[] = [];
const NONE_DECLARED: ScopeMemo = {
  version: 0,
  from: Number.NEGATIVE_INFINITY,
  until: Number.POSITIVE_INFINITY,
  scopes: NO_SCOPES,
};
/** The most scopes that all the shared lists may hold together. */
const MAX_SHARED = 250_000;

/** Works out who is granted which scopes. Equal answers are one array, across unrelated changes too. */
export class GrantedScopes {
  private version = 0;
  private readonly shared = new Map<string, readonly Scope[]>();
  private sharedSize = 0;
  /** By the identity of the extras, so a memo lives as long as the token that it is for. */
  private readonly extended = new WeakMap<Extras, ScopeMemo & { principal: string }>();

  constructor(
    private readonly graph: Graph,
    private readonly declared: ReadonlyMap<string, Scope>,
  ) {}

  invalidate(): void {
    this.version++;
  }

  of(principal: string, now: number, extras?: Extras): ScopeMemo {
    if (this.declared.size === 0) return NONE_DECLARED;
    if (extras) {
      let memo = this.extended.get(extras);
      if (memo?.principal !== principal || !this.isCurrent(memo, now)) {
        memo = { ...this.work(principal, now, extras), principal };
        this.extended.set(extras, memo);
      }
      return memo;
    }
    const node = this.graph.principals.get(principal);
    let memo = node?.scopeMemo;
    if (!memo || !this.isCurrent(memo, now)) {
      memo = this.work(principal, now);
      if (node) node.scopeMemo = memo;
    }
    return memo;
  }

  private isCurrent(memo: ScopeMemo, now: number): boolean {
    return memo.version === this.version && now >= memo.from && now < memo.until;
  }

  private work(principal: string, now: number, extras?: Extras): ScopeMemo {
    let from = Number.NEGATIVE_INFINITY;
    let until = Number.POSITIVE_INFINITY;
    const roles = this.graph.rolesNamed(extras?.extraRoles);
    for (const holder of this.graph.holders(principal, extras?.extraGroups)) {
      for (const { grant, role } of holder.holdings?.values() ?? []) {
        if (isLive(grant, now)) {
          roles.push(role);
          until = Math.min(until, grant.expiresAt ?? until);
        } else from = Math.max(from, grant.expiresAt ?? from);
      }
    }
    const names = new Set(this.graph.principals.get(principal)?.account?.scopes);
    for (const { role } of withInherited(roles)) for (const name of role?.scopes ?? []) names.add(name);
    const scopes = [...names].flatMap((name) => this.declared.get(name) ?? []).sort((a, b) => a.bit - b.bit);
    return { version: this.version, from, until, scopes: this.share(scopes) };
  }

  private share(scopes: Scope[]): readonly Scope[] {
    if (scopes.length === 0) return NO_SCOPES;
    const key = String.fromCharCode(...scopes.map((scope) => scope.bit));
    const known = this.shared.get(key);
    if (known?.every((scope, i) => scope === scopes[i])) return known;
    if (!known) this.sharedSize += scopes.length;
    if (this.sharedSize > MAX_SHARED) {
      this.shared.clear();
      this.sharedSize = scopes.length;
    }
    this.shared.set(key, scopes);
    return scopes;
  }
}
