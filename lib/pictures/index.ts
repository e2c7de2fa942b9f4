export { drawArcDiagram } from './arc-diagram';
export { drawChordDiagram } from './chord-diagram';
export { drawFit, type FitPictureOptions } from './fit';
export { drawFractionalColoring } from './fractional';
export { drawRestowage } from './restow';
export type { PictureOptions } from './scene';
export { drawStowage, type StowagePictureOptions } from './stowage';
export { drawTimeline } from './timeline';
export { pictureOptionsOf } from './table-options';
