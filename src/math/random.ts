/** A source of randomness: `int` is uniform on 0..bound-1, for a bound up to 2^32. */
export interface Random {
  int(bound: number): number;
}

const WORD = 2 ** 32;

/** A bijection of 32-bit words in which every input bit reaches every output bit. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
  return word ^ (word >>> 15);
}

/** Blackman and Vigna's xoshiro128**. It is inline here because the solver draws from it in its hottest loop. */
export class SeededRandom implements Random {
  private readonly state: Int32Array = new Int32Array(4);

  /** Any whole seed below 2^53. Neighbouring seeds give unrelated streams. */
  constructor(seed: number) {
    let mixed = scramble(Math.floor(seed / WORD));
    for (let index = 0; index < 4; index++) {
      mixed = scramble(mixed + scramble((seed >>> 0) + Math.imul(index + 1, 0x9e3779b9)));
      this.state[index] = mixed;
    }
  }

  /** Uniform on 0..2^32-1. */
  word(): number {
    const s = this.state;
    const scaled = Math.imul(s[1], 5);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 0;
  }

  /** Lemire's method: the upper half of the 64-bit product word · bound, which needs no division. */
  int(bound: number): number {
    for (;;) {
      const word = this.word();
      const lower = Math.imul(word, bound) >>> 0;
      // Without the lowest 2^32 mod bound lower halves, every result comes from equally many words.
      // The floating-point product is off by less than 2^12, so rounding gives the exact upper half.
      if (lower >= bound || lower >= WORD % bound) return ((word * bound - lower) / WORD + 0.5) >>> 0;
    }
  }

  /** `least + int(bound)` for the first `count` entries. It repeats `word`, so that the state stays in registers. */
  ints(bound: number, into: Int32Array, count: number, least: number = 0): void {
    const { state } = this;
    const biased = WORD % bound;
    const rounding = least + 0.5;
    let a = state[0],
      b = state[1],
      c = state[2],
      d = state[3];
    for (let at = 0; at < count;) {
      const scaled = Math.imul(b, 5);
      const word = Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 0;
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
      const lower = Math.imul(word, bound) >>> 0;
      if (lower >= biased) into[at++] = (word * bound - lower) * 2 ** -32 + rounding;
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
  }

  /** Uniform on [0, 1), with 53 bits. */
  fraction(): number {
    return ((this.word() >>> 11) * WORD + this.word()) / 2 ** 53;
  }
}

/** Fills the first `count` entries as that many draws of `least + random.int(bound)` would, for results below 2^31. */
export function drawInts(random: Random, bound: number, into: Int32Array, count: number, least: number = 0): void {
  if (random instanceof SeededRandom) random.ints(bound, into, count, least);
  else for (let at = 0; at < count; at++) into[at] = least + random.int(bound);
}

/** The seed of an independent stream, named by `label`. It is below 2^48, so a run's index can be added to it. */
export function deriveSeed(seed: number, label: string): number {
  let low = scramble(seed >>> 0);
  let high = scramble(Math.floor(seed / WORD) + 1);
  for (let at = 0; at < label.length; at++) {
    low = scramble(low + high + label.charCodeAt(at));
    high = scramble(high ^ low);
  }
  return (high >>> 16) * WORD + (low >>> 0);
}

/** Fisher–Yates, in place. */
export function shuffle<List extends { length: number; [index: number]: unknown }>(list: List, random: Random): List {
  for (let last = list.length - 1; last > 0; last--) {
    const other = random.int(last + 1);
    const moved = list[last];
    list[last] = list[other];
    list[other] = moved;
  }
  return list;
}
