type Paging = { readonly page: number; readonly size: number };

export const resize = (paging: Paging, size: number): Paging => {
  const skipped = (paging.page - 1) * paging.size;
  return { page: Math.floor(skipped / size) + 1, size };
};
