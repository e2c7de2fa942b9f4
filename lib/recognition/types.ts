/** The vertices are 0 to `vertexCount - 1`. An edge is two of them, in either order, and may be listed again. */
export interface Graph {
  vertexCount: number;
  edges: readonly (readonly number[])[];
}

export type ChordDiagram =
  | {
      /** One chord for each vertex. Their ends are the numbers from 0 to `2 * vertexCount - 1`, the lower first. */
      intervals: [number, number][];
      obstruction?: undefined;
    }
  | {
      /** In rising order. They induce no circle graph, but without any one of them they do. */
      obstruction: number[];
      intervals?: undefined;
    };
