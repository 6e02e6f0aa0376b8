import type { Process } from "../../../engine/process";
import { JavaRandom } from "../../../engine/random/java-random";
import { portable, SERIALIZABLE } from "../../../engine/serializer/portable";

/** scala.util.Random and java.util.Random. */
export class Random extends JavaRandom {
  /** The polar method makes two numbers at a time. */
  spareGaussian: number | null = null;

  constructor(
    seed: number | bigint,
    readonly isSeeded = true,
  ) {
    super(seed);
  }

  static unseeded(process: Process): Random {
    return new Random(Math.floor(process.random() * 2 ** 48), false);
  }

  get [SERIALIZABLE](): boolean {
    return true;
  }
}
portable("scala.Random", Random);
