// #region right
type Stop = { readonly at: string; readonly next: Stop | null };

const link = (next: Stop | null, at: string): Stop => ({ at, next });

['Selby', 'Hull'].reduceRight(link, null);
// => { at: 'Selby', next: { at: 'Hull', next: null } }

['Selby', 'Hull'].reduce(link, null);
// => { at: 'Hull', next: { at: 'Selby', next: null } }
// #endregion
