type Recipe = {
  serves: number;
  ingredients: { name: string; grams: number }[];
};

export const shoppingList = (
  recipe: Recipe,
  guests: number,
): readonly string[] => {
  for (const each of recipe.ingredients) {
    each.grams = Math.round((each.grams * guests) / recipe.serves);
  }
  return recipe.ingredients.map(
    ({ name, grams }) => `${grams} g ${name}`,
  );
};
