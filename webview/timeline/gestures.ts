import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import type { Model } from './model';

/** Dragging and a sideways wheel pan; the wheel and a pinch zoom. `pixels` is the plot's width. */
export function addGestures(surface: HTMLElement, model: Model, pixels: () => number): void {
  const isSideways = ({ shiftKey, deltaX, deltaY }: WheelEvent): boolean =>
    shiftKey || Math.abs(deltaX) > Math.abs(deltaY);
  // In a low panel the picture fills the page, and the wheel is the way to the tables below it.
  const scrollsPage = ({ ctrlKey, deltaY }: WheelEvent): boolean =>
    !ctrlKey && (scrollY > 0 || (deltaY > 0 && model.viewport.showsAll));
  // The view also moves by itself, so the gesture's transform is used only for how much it has changed.
  let last = zoomIdentity;
  const behaviour = zoom<HTMLElement, unknown>()
    .clickDistance(4)
    .filter((event: MouseEvent) =>
      event instanceof WheelEvent ? !isSideways(event) && !scrollsPage(event) : !event.button,
    )
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      const factor = transform.k / last.k;
      const shift = (transform.x - factor * last.x) / pixels();
      last = transform;
      if (Math.abs(factor - 1) > 1e-9)
        model.move((viewport) => viewport.zoom(factor, Math.min(1, shift / (1 - factor))));
      else if (shift !== 0) model.move((viewport) => viewport.pan(-shift));
    })
    .on('end', () => {
      if (last === zoomIdentity) return;
      last = zoomIdentity;
      select(surface).call(behaviour.transform, zoomIdentity);
    });
  select(surface).call(behaviour).on('dblclick.zoom', null);
  const pan = (event: WheelEvent): void => {
    if (!isSideways(event)) return;
    event.preventDefault();
    model.move((viewport) => viewport.pan((event.deltaX || event.deltaY) / pixels()));
  };
  surface.addEventListener('wheel', pan, { passive: false });
}
