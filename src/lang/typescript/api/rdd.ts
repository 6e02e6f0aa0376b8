import type { RDD as Recipe } from "../../../engine/rdd/rdd";
import { portable, Serializable } from "../../../engine/serializer/portable";

const wrappers = new WeakMap<Recipe, RDD>();

/**
 * The RDD that a TypeScript program sees. `./rdd-methods` gives it its methods, whose types and
 * docs are in `../declarations`.
 */
export class RDD extends Serializable {
  private constructor(private readonly recipe: Recipe) {
    super();
  }

  /** A method that returns its own RDD returns the same object. */
  static of(recipe: Recipe): RDD {
    if (!wrappers.has(recipe)) wrappers.set(recipe, new RDD(recipe));
    return wrappers.get(recipe)!;
  }

  static recipeOf(rdd: RDD): Recipe {
    return rdd.recipe;
  }

  override toString(): string {
    return this.recipe.toString();
  }
}
portable("typescript.RDD", RDD);
