export const searchAddress = (query: string): string => `?${new URLSearchParams({ q: query })}`;

export const exampleAddress = (slug: string): string => `?${new URLSearchParams({ example: slug })}`;

export const playgroundAddress = (slug: string): string => `?${new URLSearchParams({ playground: slug })}`;
