type Paging = { readonly page: number; readonly size: number };

export const resize = (paging: Paging, size: number): Paging => ({
  page: Math.ceil((paging.page * paging.size) / size),
  size,
});
