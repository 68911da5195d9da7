import { timestampFromMs } from "@bufbuild/protobuf/wkt";
import { beforeAll, expect, it } from "vitest";
import { AccountStatus, AuthService, Decision, Reason } from "../../src/client/index.js";
import { failure, type Instance, ownToken, startInstance, TEAM_POLICY } from "../support/instance.js";

let postern: Instance;
let alice: string;
beforeAll(async () => {
  postern = await startInstance({ policy: TEAM_POLICY });
  alice = (await postern.login("alice")).accessToken;
});

it("gives each of the four decisions, with the deciding rule's obligations", async () => {
  expect(await postern.check(alice, "docs:write", "docs/eng/1")).toMatchObject({
    allowed: true,
    decision: Decision.PERMIT,
    principal: "user:alice",
    obligations: { max_bytes: 1024 },
  });
  expect(
    await postern.check(alice, "docs:delete", "docs/eng/42", { resourceAttributes: { owner: "user:bob" } }),
  ).toMatchObject({ allowed: false, decision: Decision.DENY, reason: Reason.DENIED_BY_RULE });
  expect(await postern.check(alice, "docs:read", "docs/hr/1")).toMatchObject({
    allowed: false,
    decision: Decision.NOT_APPLICABLE,
    reason: Reason.NO_MATCHING_RULE,
  });
  expect(await postern.check(alice, "docs:delete", "docs/eng/unknown")).toMatchObject({
    allowed: false,
    decision: Decision.INDETERMINATE,
    reason: Reason.CONDITION_FAILED,
  });
});

it("answers a bad token with DENY, but a bad question with an error", async () => {
  expect(await postern.check("junk", "docs:read")).toMatchObject({
    decision: Decision.DENY,
    reason: Reason.TOKEN_INVALID,
    principal: "",
  });
  for (const token of [alice, "junk"])
    expect(await failure(postern.check(token, "docs:read", "docs/../x"))).toMatch(/^InvalidArgument/);
  expect(await failure(postern.auth.checkPermission({ permission: "docs:read" }))).toMatch(
    /^InvalidArgument/,
  );
});

it("permits a narrowed token only what its scopes cover", async () => {
  const { accessToken } = await postern.login("alice", undefined, { scopes: ["docs.read"] });
  expect((await postern.check(accessToken, "docs:read", "docs/eng/1")).allowed).toBe(true);
  expect((await postern.check(accessToken, "docs:write", "docs/eng/1")).reason).toBe(
    Reason.INSUFFICIENT_SCOPE,
  );
  expect(await postern.validate(accessToken, { requiredScopes: ["docs.write"] })).toMatchObject({
    valid: false,
    reason: Reason.INSUFFICIENT_SCOPE,
  });
  expect((await postern.validate(accessToken, { requiredScopes: ["docs.write"] })).claims).toBeUndefined();
});

it("accepts a token only for its audience and tenant", async () => {
  const { accessToken } = await postern.login("bob", undefined, { audience: "docs" });
  const reasons = await Promise.all(
    [
      { audience: "docs" },
      { audience: "mail" },
      {},
      { audience: "docs", tenant: "other" },
      { audience: "docs", tenant: "*" },
    ].map(async (where) => (await postern.validate(accessToken, where)).reason),
  );
  expect(reasons).toEqual([
    Reason.UNSPECIFIED,
    Reason.WRONG_AUDIENCE,
    Reason.WRONG_AUDIENCE,
    Reason.WRONG_TENANT,
    Reason.UNSPECIFIED,
  ]);
  expect((await postern.validate(alice, { audience: "mail" })).valid).toBe(true);
});

it("refuses a token with no audience under --require-audience, and assumes its own", async () => {
  const strict = await startInstance({
    policy: TEAM_POLICY,
    flags: { requireAudience: true, audience: "docs" },
  });
  expect((await strict.validate((await strict.login("bob")).accessToken)).reason).toBe(Reason.WRONG_AUDIENCE);
  expect(
    (await strict.validate((await strict.login("bob", undefined, { audience: "docs" })).accessToken)).valid,
  ).toBe(true);
});

it("asks about a principal by name only for a caller with postern:check", async () => {
  const request = { subject: { case: "principal", value: "user:bob" }, permission: "docs:read" } as const;
  const as = (token?: string) => postern.client(AuthService, token).checkPermission(request);
  expect(await failure(as())).toMatch(/^Unauthenticated/);
  expect(await failure(as(await ownToken(postern, "alice")))).toMatch(/^PermissionDenied.*postern:check/);
  expect(await failure(as((await postern.login("root")).accessToken))).toMatch(
    /^PermissionDenied WRONG_AUDIENCE/,
  );
  expect((await as(await ownToken(postern, "root"))).allowed).toBe(true);
});

it("applies a change of grant or account to a token that it has already seen", async () => {
  await postern.admin.createAccount({
    account: { principal: "user:cy" },
    credentials: { password: "cy-passphrase" },
  });
  await postern.admin.createGrant({
    grant: { principal: "user:cy", role: "viewer", expiresAt: timestampFromMs(postern.clock.now() + 60_000) },
  });
  const { accessToken } = await postern.login("cy");
  const state = async () => [
    (await postern.validate(accessToken)).claims?.scopes,
    (await postern.check(accessToken, "docs:read")).reason,
  ];
  const setStatus = (status: AccountStatus) =>
    postern.admin.updateAccount({ account: { principal: "user:cy", status } });
  expect(await state()).toEqual([["docs.read"], Reason.UNSPECIFIED]);
  await setStatus(AccountStatus.DISABLED);
  expect(await state()).toEqual([undefined, Reason.ACCOUNT_DISABLED]);
  await setStatus(AccountStatus.ACTIVE);
  postern.clock.advance("61s");
  expect(await state()).toEqual([[], Reason.NO_MATCHING_RULE]);
  postern.clock.advance("14m");
  expect(await state()).toEqual([undefined, Reason.TOKEN_EXPIRED]);
});

it("carries scope bits past 32 and 64, up to the last of 1,024", async () => {
  const names = Array.from({ length: 1024 }, (_, bit) => `s${bit}`);
  await postern.apply(
    JSON.stringify({
      tenant: "wide",
      scopes: names.map((name) => ({ name })),
      accounts: [{ principal: "user:w", password: "w-passphrase", scopes: names }],
    }),
  );
  const scopes = ["s31", "s32", "s53", "s63", "s64", "s1023"];
  const { accessToken } = await postern.login("w", undefined, { tenant: "wide", scopes });
  expect((await postern.validate(accessToken, { tenant: "wide" })).claims!.scopes).toEqual(scopes);
  expect((await postern.check(accessToken, "s0", "", { tenant: "wide" })).allowed).toBe(false);
});

it("refuses a malformed min_revision, and gives up on one that never comes", async () => {
  expect(await failure(postern.validate(alice, { minRevision: "soon" }))).toMatch(/^InvalidArgument/);
  expect(await failure(postern.validate(alice, { minRevision: "1.999999" }))).toMatch(/^Unavailable BEHIND/);
});

it("takes a scope from a token in use when its grant expires, though nothing was written", async () => {
  const own = await startInstance({ policy: TEAM_POLICY });
  const expiry = new Date(own.clock.now() + 60_000).toISOString();
  await own.apply(`grants: [{principal: "user:bob", role: editor, expires_at: "${expiry}"}]`);
  const { accessToken } = await own.login("bob");
  const scopes = async () => (await own.validate(accessToken)).claims?.scopes;
  for (let use = 0; use < 2; use++) expect(await scopes()).toEqual(["docs.read", "docs.write"]);
  own.clock.advance("61s");
  expect(await scopes()).toEqual(["docs.read"]);
  own.clock.advance("15m");
  expect((await own.validate(accessToken)).reason).toBe(Reason.TOKEN_EXPIRED);
});
