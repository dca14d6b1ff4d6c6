import { currentLanguage, type Language } from '../site/language.ts';
import { loadBlock, loadPage } from './data.ts';
import type { View } from './source-dialog.ts';

const writeClipboard = async (text: Promise<string>): Promise<void> => {
  // Safari takes a write only during the click, but lets its content arrive later.
  const isSafari = navigator.vendor.startsWith('Apple');
  if (!isSafari) return navigator.clipboard.writeText(await text);
  const blob = text.then((content) => new Blob([content], { type: 'text/plain' }));
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
};

/** A shown block. Each control names its work in `data-action`. */
export class ExampleElement extends HTMLElement {
  /** What Copy gives. The editor replaces this while the block holds an edit. */
  standalone = async (language: Language): Promise<string> => (await loadBlock(this))[language];

  readonly #actions: Readonly<Record<string, (control: HTMLElement) => Promise<void>>> = {
    copy: (button) => this.#copy(button),
    preview: () => this.#show(currentLanguage()),
    file: () => this.#show('file'),
  };

  connectedCallback(): void {
    this.addEventListener('click', (event) => {
      const control = (event.target as Element).closest<HTMLElement>('[data-action]');
      const action = this.#actions[control?.dataset.action ?? ''];
      if (!control || !action || event.metaKey || event.ctrlKey) return;
      event.preventDefault();
      action(control).catch((error: Error) => this.tell(error.message));
    });
  }

  /** Shows a message under the block, as text. */
  tell(message: string): void {
    this.querySelector('output')?.replaceChildren(message);
  }

  async #copy(button: HTMLElement): Promise<void> {
    const language = currentLanguage();
    const text = this.standalone(language);
    const wasCopied = await writeClipboard(text).then(
      () => true,
      () => false,
    );
    await text;
    if (!wasCopied) return this.#show(language, true);
    const status = Object.assign(document.createElement('span'), {
      role: 'status',
      className: 'example-copied',
    });
    button.after(status);
    // A live region is read out only if its text arrives after it does.
    requestAnimationFrame(() => status.append('Copied'));
    setTimeout(() => status.remove(), 1600);
  }

  async #show(view: View, wasRefused = false): Promise<void> {
    const [{ showSource }, { files }, { path }] = await Promise.all([
      import('./source-dialog.ts'),
      loadPage(this),
      loadBlock(this),
    ]);
    const texts = {
      ts: await this.standalone('ts'),
      js: await this.standalone('js'),
      file: files[path] ?? '',
    };
    showSource({ path, texts, view, wasRefused });
  }
}

customElements.define('pe-example', ExampleElement);
