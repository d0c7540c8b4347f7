/** A cleared canvas, measured in device pixels so that edges stay sharp. */
export interface Surface {
  pen: CanvasRenderingContext2D;
  width: number;
  height: number;
  /** Device pixels in a CSS pixel. */
  scale: number;
}

export function surfaceOf(canvas: HTMLCanvasElement, fontSize: number): Surface {
  const scale = devicePixelRatio;
  const width = Math.round(canvas.clientWidth * scale);
  const height = Math.round(canvas.clientHeight * scale);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.clearRect(0, 0, width, height);
  pen.font = `${fontSize * scale}px system-ui, sans-serif`;
  pen.textBaseline = 'middle';
  return { pen, width, height, scale };
}
