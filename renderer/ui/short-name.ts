/** An id without its folders: `(*net/http.Server).Serve` is `(*http.Server).Serve`. */
export function shortName(id: string): string {
  return id.replace(/[^\s()*[\],]*\/(?!v\d+\b)/g, '').replace(/\/v\d+\b/g, '');
}
