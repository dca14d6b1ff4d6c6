type Paging = { readonly page: number; readonly size: number };

export const resize = (paging: Paging, size: number): Paging => {
  return paging;
};
