const DEFAULT_ASPECT = 1.6;

let aspect = DEFAULT_ASPECT;

/** The shape that the picture on the screen was packed to. An export that is given it looks the same. */
export function canvasAspect(): number {
  return aspect;
}

/** Takes the shape of an element, in steps coarse enough that a small resize changes nothing. */
export function measureAspect(
  { clientWidth, clientHeight }: HTMLElement,
  reserved: number,
): number {
  const exact = clientWidth / Math.max(1, clientHeight - reserved);
  aspect = clientWidth > 0 ? Math.min(4, Math.max(0.6, Math.round(exact * 5) / 5)) : DEFAULT_ASPECT;
  return aspect;
}
