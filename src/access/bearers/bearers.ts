import { Cache } from "../../cache.js";
import type { Replica } from "../../replica/replica.js";
import type { Kind } from "../../store/kinds.js";
import type { Found } from "./bearer.js";

/** Establishes the authenticity of one form of credential, and nothing else about it. */
export interface Verifier {
  /** Goes by the look of the text. The first verifier that takes it has the last word. */
  takes(text: string): boolean;
  verify(text: string): Found | Promise<Found>;
  /** A change to a record of these kinds may make a verified credential false. */
  restsOn?: readonly Kind[];
}

const REMEMBERED = 16_384;
const LONG_TEXT = 512;
const REMEMBERED_LONG = 2048;

/**
 * Finds who a credential stands for. Only authenticity is remembered here: expiry, revocation and policy
 * are for `judge`.
 */
export class Bearers {
  // Apart, which bounds the memory in bytes as well as in entries.
  readonly #short = new Cache<NonNullable<Found>>(REMEMBERED);
  readonly #long = new Cache<NonNullable<Found>>(REMEMBERED_LONG);
  #generation = 0;

  constructor(
    replica: Replica,
    private readonly verifiers: readonly Verifier[],
  ) {
    const kinds = new Set(verifiers.flatMap(({ restsOn }) => restsOn ?? []));
    replica.subscribe((entry) => {
      if (!entry || entry.changes.some(({ kind }) => kinds.has(kind))) this.forget();
    });
  }

  /** An access credential, or nothing if the text is not an authentic one. */
  find(text: string): Found | Promise<Found> {
    const cache = text.length > LONG_TEXT ? this.#long : this.#short;
    const known = cache.get(text);
    if (known) return known;
    const generation = this.#generation;
    const remember = (bearer: Found): Found | Promise<Found> => {
      // Its key may have been retired while it was being verified.
      if (generation !== this.#generation) return this.find(text);
      if (bearer) cache.set(text, bearer);
      return bearer;
    };
    const found = this.verifiers.find((verifier) => verifier.takes(text))?.verify(text);
    return found instanceof Promise ? found.then(remember) : remember(found);
  }

  /** Rises whenever what was verified is forgotten. */
  get generation(): number {
    return this.#generation;
  }

  /** For when keys change in a way that the replica does not show. */
  forget(): void {
    this.#generation++;
    this.#short.clear();
    this.#long.clear();
  }
}
