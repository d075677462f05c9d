// Shapes that several examples share.

export const HOUSE = 'POLYGON ((10 10, 60 10, 60 50, 35 75, 10 50, 10 10), (20 20, 20 35, 35 35, 35 20, 20 20))';
export const KITE = 'POLYGON ((30 28, 65 0, 95 35, 70 65, 30 28))';
export const HORSESHOE = 'POLYGON ((10 10, 90 15, 85 85, 65 80, 68 35, 32 32, 35 75, 12 80, 10 10))';
export const ZIGZAG = 'LINESTRING (10 10, 40 60, 70 30, 90 80)';
export const BOW_TIE = 'POLYGON ((10 10, 90 70, 90 10, 10 70, 10 10))';
export const SCATTER =
  'MULTIPOINT ((10 12), (28 8), (50 14), (72 9), (90 16), (14 34), (33 27), (69 30), (88 40), (9 58), (27 52), (73 55), (92 66), (16 82), (31 74), (70 78), (86 88))';
export const FAR_TRIANGLE = 'POLYGON ((72 62, 98 55, 88 85, 72 62))';
