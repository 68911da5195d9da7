import { fromBinary } from "@bufbuild/protobuf";
import { expect, it } from "vitest";
import { ValidateTokenResponseSchema } from "../../../gen/ts/postern/v1/auth_pb.js";
import { invalid } from "../../../src/errors.js";
import { auth, frame, GRPC, grpcError, http2, serve, session, VALIDATE, validation } from "../harness.js";

it("answers each of the calls that arrive together once, whatever becomes of the others", async () => {
  const validateToken = ({ token }) => {
    if (token === "refused") throw invalid("no");
    if (token === "unencodable") return { reason: 0.5 };
    if (token === "rejected") return Promise.reject(invalid("no"));
    return token === "late" ? Promise.resolve({ revision: token }) : { revision: token };
  };
  const { url, observed } = await serve({ services: [auth({ validateToken })] });
  const client = session(url);
  const large = "x".repeat(5000);
  const tokens = ["first", "refused", "late", large, "unencodable", "rejected", "last"];
  const bodies = [Buffer.from("no"), ...tokens.map((token) => frame(validation(token)))];
  const answers = await Promise.all(bodies.map((body) => http2(client, VALIDATE, GRPC, body)));
  expect(
    answers.map((answer) =>
      answer.body.length > 0
        ? fromBinary(ValidateTokenResponseSchema, answer.body.subarray(5)).revision
        : grpcError(answer).reason,
    ),
  ).toEqual([
    "MALFORMED_REQUEST",
    "first",
    "INVALID_ARGUMENT",
    "late",
    large,
    "INTERNAL",
    "INVALID_ARGUMENT",
    "last",
  ]);
  expect(observed).toHaveLength(bodies.length);
});
