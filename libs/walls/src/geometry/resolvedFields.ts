import { SpandrelError } from '@spandrel/base';
import type { Design } from '../design/designSchema';
import { WEB_RATIO } from '../design/pierFields';
import { beamWidth, criticalHeightOf, geometryOf, heightOf } from './Geometry';

/**
 * By dotted name, the values of fields whose defaults follow from the rest, and the building's `height`.
 * They are those of the first pier and bay at the base. A design that cannot be drawn has none.
 */
export function resolvedFields(design: Design): Record<string, number> {
  try {
    const geometry = geometryOf(design);
    const [pier] = geometry.piers;
    const bay = geometry.bays.at(0);
    const { webRatio = WEB_RATIO, webBars, bars } = design.pier;
    return {
      height: heightOf(geometry),
      criticalHeight: criticalHeightOf(design),
      ...(!webBars && !bars && { 'pier.webRatio': webRatio }),
      ...(pier.shape !== 'rectangles' && { 'pier.leg': pier.length, 'pier.length': pier.length }),
      ...(bay && { 'beam.span': bay.span, 'beam.count': bay.count, 'beam.width': beamWidth(geometry, 0) }),
    };
  } catch (error) {
    if (error instanceof SpandrelError) return {};
    throw error;
  }
}
