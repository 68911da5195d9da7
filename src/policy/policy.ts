import { inSlices } from "../slices.js";
import { GrantedScopes } from "./granted-scopes.js";
import { type Extras, Graph, type Holding, isLive, withInherited } from "./graph.js";
import type { Account, Grant, Group, PolicyChange, PolicyKind, PolicyRecords, Role, Scope } from "./model.js";
import { canonicalLogin, GROUP_PREFIX } from "./names.js";
import { makesAdministrator, mayGuardByResource } from "./postern-permissions.js";

type Tables = { [K in PolicyKind]: Map<string, PolicyRecords[K]> };

/** The canonical name that an account logs in with. Services have none. */
export function loginOf(account: Account): string | undefined {
  if (!account.principal.startsWith("user:")) return undefined;
  return canonicalLogin(account.loginName ?? account.principal.slice("user:".length));
}

/** One tenant's records and their indexes. Records are shared, never copied: nobody may alter one. */
export class Policy {
  private readonly tables: Tables = {
    scope_counter: new Map(),
    scope: new Map(),
    role: new Map(),
    group: new Map(),
    account: new Map(),
    member: new Map(),
    resource: new Map(),
    grant: new Map(),
    resource_type: new Map(),
    route: new Map(),
    client: new Map(),
  };
  /** Rises with each change of that kind, for whatever is derived from its records. */
  readonly generations: Partial<Record<PolicyKind, number>> = {};
  readonly graph = new Graph();
  /** Roles with a rule of their own that makes an administrator. */
  readonly administratorRoles = new Set<Role>();
  /** Roles with a condition on the resource in a rule that reaches Postern's own permissions. */
  readonly resourceGuardRoles = new Set<Role>();
  /** A list while accounts share a name, as they do halfway through a swap. */
  private readonly logins = new Map<string, Account | Account[]>();
  private readonly emails = new Map<string, Account[]>();
  private readonly scopeUsers = new Map<string, Set<Account | Role>>();
  /** The names of groups, by owner. */
  private readonly owned = new Map<string, Set<string>>();
  private readonly scopes = new GrantedScopes(this.graph, this.tables.scope);

  /** Changes may come in any order, and twice. */
  apply(change: PolicyChange): void {
    const { key } = change;
    const { tables, graph } = this;
    if (change.kind === "account") this.indexAccount(key, tables.account.get(key), change.value);
    else if (change.kind === "role") this.indexRole(key, tables.role.get(key), change.value);
    else if (change.kind === "group") this.indexOwners(key, tables.group.get(key), change.value);
    else if (change.kind === "member") {
      const previous = tables.member.get(key);
      if (previous && !change.value) graph.removeMember(previous);
      if (!previous && change.value) graph.addMember(change.value);
    } else if (change.kind === "grant") {
      const previous = tables.grant.get(key);
      if (previous) graph.removeGrant(previous);
      if (change.value) graph.addGrant(change.value);
    }
    this.generations[change.kind] = (this.generations[change.kind] ?? 0) + 1;
    const table: Map<string, unknown> = tables[change.kind];
    if (change.value) table.set(key, change.value);
    else table.delete(key);
    if (change.kind !== "resource") this.scopes.invalidate();
  }

  get<K extends PolicyKind>(kind: K, key: string): PolicyRecords[K] | undefined {
    // A check goes on to read the same node, so this saves it a search of a second large table.
    if (kind === "account") return this.graph.principals.get(key)?.account as PolicyRecords[K] | undefined;
    return this.tables[kind].get(key);
  }

  /** A live view, in no particular order. */
  records<K extends PolicyKind>(kind: K): ReadonlyMap<string, PolicyRecords[K]> {
    return this.tables[kind];
  }

  /** Finds nobody while a name is ambiguous. */
  accountByLogin(name: string): Account | undefined {
    const found = this.logins.get(canonicalLogin(name));
    return Array.isArray(found) ? undefined : found;
  }

  accountsWithLogin(canonical: string): readonly Account[] {
    const found = this.logins.get(canonical);
    return found === undefined ? [] : Array.isArray(found) ? found : [found];
  }

  /** More than one only halfway through an edit. */
  accountsWithEmail(email: string): readonly Account[] {
    return this.emails.get(email) ?? [];
  }

  /** Sorted by bit. The same array comes back until the answer changes. Nobody may alter `extras` afterwards. */
  grantedScopes(principal: string, now: number, extras?: Extras): readonly Scope[] {
    return this.scopes.of(principal, now, extras).scopes;
  }

  /** Whether `grantedScopes` is the same at any time, since no grant behind it has an expiry. */
  scopesAreTimeless(principal: string, now: number, extras?: Extras): boolean {
    const { from, until } = this.scopes.of(principal, now, extras);
    return !Number.isFinite(from) && !Number.isFinite(until);
  }

  /** The roles held on `**`, inherited ones included, sorted. */
  rolesOf(principal: string, now: number, extras?: Extras): readonly string[] {
    const holdings: Holding[] = [];
    // Only `**` matches the root.
    for (const holder of this.graph.holders(principal, extras?.extraGroups))
      holder.holdings?.collect("", holdings);
    const held = holdings.filter(({ grant }) => isLive(grant, now)).map(({ role }) => role);
    return withInherited(held.concat(this.graph.rolesNamed(extras?.extraRoles)))
      .flatMap(({ role }) => role?.name ?? [])
      .sort();
  }

  /** A role and all that it inherits. */
  withInheritedRoles(name: string): Role[] {
    return withInherited(this.graph.rolesNamed([name])).flatMap(({ role }) => role ?? []);
  }

  /** The principals directly in a group. */
  *membersOf(group: string): Iterable<string> {
    const node = this.graph.group(group);
    for (const member of node?.subgroups ?? []) yield member.name;
    for (const member of node?.members ?? []) yield member.name;
  }

  /** The names of the groups that a principal is directly in. */
  groupsOf(principal: string): string[] {
    return (
      this.graph.principals.get(principal)?.groups.map(({ name }) => name.slice(GROUP_PREFIX.length)) ?? []
    );
  }

  /** The names of the groups that list exactly this owner. */
  groupsOwnedBy(owner: string): Iterable<string> {
    return this.owned.get(owner) ?? [];
  }

  /** The grants that name exactly this grantee, expired ones too. */
  grantsTo(grantee: string): Grant[] {
    return (this.graph.principals.get(grantee)?.holdings?.values() ?? []).map(({ grant }) => grant);
  }

  grantsOfRole(role: string): Iterable<Grant> {
    return this.graph.roles.get(role)?.grants ?? [];
  }

  /** The accounts and roles that list a scope. */
  usersOfScope(scope: string): Iterable<Account | Role> {
    return this.scopeUsers.get(scope) ?? [];
  }

  /** An independent copy with the changes applied. It is a true copy only if this one held still meanwhile. */
  async withChanges(changes: Iterable<PolicyChange>): Promise<Policy> {
    const copy = new Policy();
    for (const [kind, table] of Object.entries(this.tables)) {
      await inSlices<[string, unknown]>(table, ([key, value]) =>
        copy.apply({ kind, key, value } as PolicyChange),
      );
    }
    await inSlices(changes, (change) => copy.apply(change));
    return copy;
  }

  private indexAccount(principal: string, previous: Account | undefined, account: Account | undefined): void {
    this.graph.setAccount(principal, account);
    this.indexScopeUser(previous, account);
    if (previous?.email) {
      const others = this.accountsWithEmail(previous.email).filter((other) => other !== previous);
      if (others.length > 0) this.emails.set(previous.email, others);
      else this.emails.delete(previous.email);
    }
    if (account?.email) this.emails.set(account.email, this.accountsWithEmail(account.email).concat(account));
    if (previous) this.updateLogin(previous, (others) => others.filter((other) => other !== previous));
    if (account) this.updateLogin(account, (others) => [...others, account]);
  }

  private updateLogin(account: Account, update: (accounts: readonly Account[]) => Account[]): void {
    const login = loginOf(account);
    if (login === undefined) return;
    const accounts = update(this.accountsWithLogin(login));
    if (accounts[0]) this.logins.set(login, accounts.length > 1 ? accounts : accounts[0]);
    else this.logins.delete(login);
  }

  private indexOwners(name: string, previous: Group | undefined, group: Group | undefined): void {
    for (const owner of previous?.owners ?? []) {
      const names = this.owned.get(owner);
      if (names?.delete(name) && names.size === 0) this.owned.delete(owner);
    }
    for (const owner of group?.owners ?? [])
      this.owned.set(owner, (this.owned.get(owner) ?? new Set()).add(name));
  }

  private indexRole(name: string, previous: Role | undefined, role: Role | undefined): void {
    this.graph.setRole(name, role);
    this.indexScopeUser(previous, role);
    if (previous) {
      this.administratorRoles.delete(previous);
      this.resourceGuardRoles.delete(previous);
    }
    if (role?.rules.some(makesAdministrator)) this.administratorRoles.add(role);
    if (role?.rules.some(mayGuardByResource)) this.resourceGuardRoles.add(role);
  }

  private indexScopeUser(previous: Account | Role | undefined, user: Account | Role | undefined): void {
    if (previous?.scopes) {
      for (const scope of previous.scopes) {
        const users = this.scopeUsers.get(scope);
        if (users?.delete(previous) && users.size === 0) this.scopeUsers.delete(scope);
      }
    }
    if (user?.scopes) {
      for (const scope of user.scopes)
        this.scopeUsers.set(scope, (this.scopeUsers.get(scope) ?? new Set()).add(user));
    }
  }
}
