// Reads the shape of a pixel from H.264's sequence parameter set (ITU-T H.264, 7.3.2.1.1 and E.1.1).

/** A pixel's width and height, in any unit. */
export type PixelShape = [number, number];

/** The profiles whose parameters name a chroma format. */
const HIGH_PROFILES = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244];
const FULL_CHROMA = 3;
/** The shapes that have a number, from 1 on. */
const NUMBERED_SHAPES = '1:1 12:11 10:11 16:11 40:33 24:11 20:11 32:11 80:33 18:11 15:11 64:33 160:99 4:3 3:2 2:1';
const SPELT_OUT_SHAPE = 255;

class Bits {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(unit: Uint8Array) {
    // An encoder puts a 3 after two zeros, so that the data never looks like a start code.
    this.#bytes = unit.filter((byte, at) => !(byte === 3 && unit[at - 1] === 0 && unit[at - 2] === 0));
  }

  read(count: number): number {
    let value = 0;
    for (const end = this.#at + count; this.#at < end; this.#at++) {
      const byte = this.#bytes[this.#at >> 3];
      if (byte === undefined) throw new Error('its H.264 parameters are cut off');
      value = value * 2 + ((byte >> (7 - (this.#at & 7))) & 1);
    }
    return value;
  }

  /** A number in Exp-Golomb code. */
  unsigned(): number {
    let zeros = 0;
    while (!this.read(1)) zeros++;
    return 2 ** zeros - 1 + this.read(zeros);
  }

  signed(): number {
    const code = this.unsigned();
    return code % 2 ? (code + 1) / 2 : -code / 2;
  }

  skipNumbers(count: number): void {
    for (let index = 0; index < count; index++) this.unsigned();
  }
}

function skipChromaFormat(bits: Bits): void {
  const isFullChroma = bits.unsigned() === FULL_CHROMA;
  if (isFullChroma) bits.read(1);
  // Two bit depths and a flag for lossless coding.
  bits.skipNumbers(2);
  bits.read(1);
  const hasScalingLists = bits.read(1);
  for (let list = 0; hasScalingLists && list < (isFullChroma ? 12 : 8); list++) {
    if (!bits.read(1)) continue;
    // Each value is a step from the one before, and a 0 ends the list early.
    for (let left = list < 6 ? 16 : 64, scale = 8; left > 0 && scale !== 0; left--)
      scale = (scale + bits.signed()) & 255;
  }
}

function skipFrameOrder(bits: Bits): void {
  bits.skipNumbers(1);
  const orderType = bits.unsigned();
  if (orderType === 0) bits.skipNumbers(1);
  if (orderType === 1) {
    bits.read(1);
    bits.skipNumbers(2);
    bits.skipNumbers(bits.unsigned());
  }
  // The number of reference frames, and a flag for gaps.
  bits.skipNumbers(1);
  bits.read(1);
}

function skipFrameSize(bits: Bits): void {
  bits.skipNumbers(2);
  const isProgressive = bits.read(1);
  bits.read(isProgressive ? 1 : 2);
  const isCropped = bits.read(1);
  if (isCropped) bits.skipNumbers(4);
}

/** `unit` is the NAL unit with its header. It need not state a shape. */
export function readPixelShape(unit: Uint8Array): PixelShape | undefined {
  const bits = new Bits(unit.subarray(1));
  const profile = bits.read(8);
  // The constraints, the level and the set's id.
  bits.read(16);
  bits.skipNumbers(1);
  if (HIGH_PROFILES.includes(profile)) skipChromaFormat(bits);
  skipFrameOrder(bits);
  skipFrameSize(bits);

  const statesShape = bits.read(1) && bits.read(1);
  if (!statesShape) return undefined;
  const number = bits.read(8);
  if (number === SPELT_OUT_SHAPE) return [bits.read(16), bits.read(16)];
  return NUMBERED_SHAPES.split(' ')[number - 1]?.split(':').map(Number) as PixelShape | undefined;
}
