import functional from 'eslint-plugin-functional';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const readonly = { enforcement: 'ReadonlyShallow' };
const passItIn = 'Take it as an argument.';

const everywhere = defineConfig({
  files: ['**/*.{ts,tsx}'],
  extends: [typescript.configs.base],
  plugins: { functional },
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    '@typescript-eslint/max-params': ['error', { max: 2 }],
    'max-depth': ['error', 2],
    'no-else-return': 'error',
    complexity: ['error', { max: 6, variant: 'modified' }],
  },
});

const core = defineConfig({
  files: ['**/*.{ts,tsx}'],
  // Effects have to live somewhere. Name your own places here.
  ignores: ['**/shell/**', '**/{main,shell,*.test}.{ts,tsx}'],
  rules: {
    'functional/immutable-data': [
      'error',
      { ignoreIdentifierPattern: '^draft' },
    ],
    'functional/no-let': ['error', { allowInFunctions: true }],
    'no-console': 'error',
    'no-restricted-properties': [
      'error',
      { object: 'Date', property: 'now', message: passItIn },
      { object: 'Math', property: 'random', message: passItIn },
    ],
    'functional/no-loop-statements': 'error',
    'functional/type-declaration-immutability': [
      'error',
      {
        rules: [
          {
            identifiers: '.+',
            immutability: 'ReadonlyShallow',
            comparator: 'AtLeast',
          },
        ],
      },
    ],
    'functional/prefer-immutable-types': [
      'error',
      {
        enforcement: 'None',
        ignoreInferredTypes: true,
        parameters: readonly,
      },
    ],
    'functional/no-throw-statements': 'error',
  },
});

export default defineConfig(everywhere, core);
