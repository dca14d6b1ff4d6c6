// #region right
type Call = { readonly at: string; readonly next: Call | null };

const link = (next: Call | null, at: string): Call => ({ at, next });

['Selby', 'Hull'].reduceRight(link, null);
// => { at: 'Selby', next: { at: 'Hull', next: null } }

['Selby', 'Hull'].reduce(link, null);
// => { at: 'Hull', next: { at: 'Selby', next: null } }
// #endregion
