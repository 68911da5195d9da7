// These shapes are stored as they are, so a field is only ever added, and then as optional.
import type { JsonObject } from "../json.js";
import { CLIENT, type Client } from "./kinds/client.js";
import { ROUTE, type Route } from "./kinds/route.js";

export const ACCOUNT_STATUSES = ["active", "disabled", "unconfirmed", "blocked"] as const;
export type AccountStatus = (typeof ACCOUNT_STATUSES)[number];

export interface Account {
  principal: string;
  /** Absent: the id after "user:". */
  loginName?: string;
  status: AccountStatus;
  attributes?: JsonObject;
  scopes?: string[];
  /** In lower case. */
  email?: string;
  /** Shown with the claims of its tokens. */
  claims?: JsonObject;
  /** In a draft, absent leaves it as it is. A record has it only when true. */
  mustChangePassword?: boolean;
  /** Set on the first administrator, and by no request. */
  operator?: true;
}

export interface Group {
  name: string;
  description?: string;
  /** Principals who may manage its members. */
  owners?: string[];
}

export interface Member {
  group: string;
  principal: string;
}

export interface Rule {
  effect: "allow" | "deny";
  permissions: string[];
  resources: string[];
  priority: number;
  when?: string;
  obligations?: JsonObject;
}

export interface Role {
  name: string;
  description?: string;
  inherits: string[];
  scopes: string[];
  rules: Rule[];
}

export interface Scope {
  name: string;
  description?: string;
  permissions: string[];
  bit: number;
}

/** The one record that remembers how many scope bits a tenant has used up. */
export interface ScopeCounter {
  nextBit: number;
}

export interface Resource {
  name: string;
  attributes?: JsonObject;
}

/** The permissions that make sense on the resources whose first segment is `name`. */
export interface ResourceType {
  name: string;
  description?: string;
  permissions: string[];
}

export interface Grant {
  principal: string;
  role: string;
  resource: string;
  /** Unix milliseconds. */
  expiresAt?: number;
}

export interface PolicyRecords {
  scope_counter: ScopeCounter;
  scope: Scope;
  role: Role;
  group: Group;
  member: Member;
  account: Account;
  resource: Resource;
  grant: Grant;
  resource_type: ResourceType;
  route: Route;
  client: Client;
}

export type PolicyKind = keyof PolicyRecords;

/** What people write: the records, less the fields that Postern assigns. */
export interface Drafts {
  scope: Omit<Scope, "bit">;
  role: Role;
  group: Group;
  member: Member;
  /** Without a status, a new account is active and an existing one keeps its own. */
  account: Omit<Account, "status" | "operator"> & { status?: AccountStatus };
  resource: Resource;
  grant: Grant;
  resource_type: ResourceType;
  route: Route;
  client: Client;
}

export type DraftKind = keyof Drafts;
/** The kinds that a policy file lists, as permissions name them. Members go with their group. */
export const FILE_KINDS: readonly DraftKind[] = [
  "scope",
  "role",
  "group",
  "account",
  "resource",
  "grant",
  "resource_type",
  "route",
  "client",
];

export type Draft = { [K in DraftKind]: { kind: K; value: Drafts[K] } }[DraftKind];

/** A record written, or deleted when `value` is absent. */
export type PolicyChange = {
  [K in PolicyKind]: { kind: K; key: string; value?: PolicyRecords[K] };
}[PolicyKind];

export interface Credentials {
  password?: string;
  passwordHash?: string;
  secret?: string;
}

/** One tenant's part of a policy file. A group's members are `member` drafts. */
export interface PolicyDocument {
  tenant?: string;
  drafts: Draft[];
  credentials: [principal: string, credentials: Credentials][];
}

/** Joins the parts of a key. No name or pattern may hold a control character. */
export const KEY_SEPARATOR = "\x1f";

const KEYS: { [K in DraftKind]: (value: Drafts[K]) => string } = {
  scope: (scope) => scope.name,
  role: (role) => role.name,
  group: (group) => group.name,
  member: (member) => [member.group, member.principal].join(KEY_SEPARATOR),
  account: (account) => account.principal,
  resource: (resource) => resource.name,
  grant: (grant) => [grant.principal, grant.role, grant.resource].join(KEY_SEPARATOR),
  resource_type: (type) => type.name,
  route: (route) => ROUTE.key(route),
  client: (client) => CLIENT.key(client),
};

/** The identity of a record among those of its kind in one tenant. */
export function keyOf<K extends DraftKind>(kind: K, value: Drafts[K]): string {
  return KEYS[kind](value);
}

/** The key of a tenant's one `scope_counter` record. */
export const SCOPE_COUNTER_KEY = "scopes";
