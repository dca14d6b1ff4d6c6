type Ingredient = { readonly name: string; readonly grams: number };
type Recipe = {
  readonly serves: number;
  readonly ingredients: readonly Ingredient[];
};

const scale = (recipe: Recipe, factor: number): readonly Ingredient[] =>
  recipe.ingredients.map(({ name, grams }) => ({
    name,
    grams: Math.round(grams * factor),
  }));

export const shoppingList = (
  recipe: Recipe,
  guests: number,
): readonly string[] =>
  scale(recipe, guests / recipe.serves).map(
    ({ name, grams }) => `${grams} g ${name}`,
  );
