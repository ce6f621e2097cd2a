// Land and navmeshes. Nobody writes these by hand, but they hold form ids, so they must be known for a plugin's
// masters to change.

import { group } from '../schema/group';
import { list, nested } from '../schema/lists';
import { type Members, optional, repeated, required, sinceFallout4, skyrim, variants } from '../schema/members';
import { withDefault } from '../schema/notation';
import { struct, unused } from '../schema/parts';
import { type RecordType, record } from '../schema/record-type';
import {
  bits,
  counted,
  depending,
  f32,
  fixed,
  form,
  i8,
  i16,
  packed,
  u8,
  u16,
  u32,
  vector,
} from '../schema/value-types';
import type { Link } from './shared';

const navmesh = form('NAVM');
/** The hashes by which the game knows its classes `PathingCell` and `PathingDoor`. */
const PATHING_CELL = 0xa5e9a03c;
const PATHING_DOOR = 0xe48b73f3;

const OWNER = {
  cellClass: withDefault(bits(u32), PATHING_CELL),
  world: form('WRLD'),
  // An exterior is known by its place in the grid, y first.
  cell: depending({ interior: form('CELL'), grid: fixed(2, i16) }, ({ world }: { world: Link }) =>
    world ? 'grid' : 'interior',
  ),
};
const DOOR = { doorClass: withDefault(bits(u32), PATHING_DOOR), door: form() };
const CORNERS = { vertices: fixed(3, u16), neighbours: fixed(3, i16) };
const TRIANGLE_FLAGS = { flags: bits(u16), cover: bits(u16) };
const EDGE_LINK = { type: u32, navmesh, triangle: i16 };
const DOORS = { doors: counted(u32, struct({ triangle: i16 }, DOOR)) };
const SEARCH_GRID = {
  gridDivisor: u32,
  gridSize: fixed(2, f32),
  lowCorner: vector,
  highCorner: vector,
  gridTriangles: packed(counted(u32, i16)),
};

/** Fallout 4's statics and furniture can have one too. */
export const GEOMETRY: Members = nested(
  'geometry',
  group(
    skyrim(
      required(
        'NVNM',
        { version: u32 },
        OWNER,
        {
          vertices: counted(u32, vector),
          triangles: counted(u32, struct(CORNERS, TRIANGLE_FLAGS)),
          edgeLinks: counted(u32, struct(EDGE_LINK)),
        },
        DOORS,
        { coverTriangles: counted(u32, i16) },
        SEARCH_GRID,
      ),
    ),
    sinceFallout4(
      required(
        'NVNM',
        { version: u32 },
        OWNER,
        {
          vertices: counted(u32, vector),
          triangles: counted(u32, struct(CORNERS, { height: f32, extraFlags: bits(u8) }, TRIANGLE_FLAGS)),
          edgeLinks: counted(u32, struct(EDGE_LINK, { edge: u8 })),
        },
        DOORS,
        {
          covers: counted(u32, struct({ vertices: fixed(2, u16), flags: bits(u32) })),
          coverTriangles: counted(u32, struct({ cover: u16, triangle: i16 })),
          waypoints: counted(u32, struct({ position: vector, triangle: i16, flags: bits(u32) })),
        },
        SEARCH_GRID,
      ),
    ),
  ).with({ name: 'geometry' }),
);

export const NAVMESH: RecordType = record(
  'NAVM',
  'navmeshes',
  { header: { disabled: 0x800, generated: 0x4000000 } },
  GEOMETRY,
  optional('ONAM', { baseObjects: packed(form()) }),
  optional('PNAM', { preferredConnectors: packed(u16) }),
  optional('NNAM', { nonConnectors: packed(u16) }),
  sinceFallout4(optional('MNAM', { cuts: packed(struct({ reference: form(), triangles: counted(u16, u16) })) })),
);

const island = struct({
  lowCorner: vector,
  highCorner: vector,
  triangles: counted(u32, fixed(3, u16)),
  vertices: counted(u32, vector),
});

/** The Creation Kit puts a copy of this one record, with all the game's roads, into any plugin that touches a navmesh. */
export const NAVMESH_MAP: RecordType = record(
  'NAVI',
  'navmeshMaps',
  {},
  required('NVER', { version: u32 }),
  repeated(
    'NVMI',
    'meshes',
    struct(
      { navmesh, flags: bits(u32), centre: vector, preferredShare: f32 },
      { edgeLinks: counted(u32, navmesh), preferredLinks: counted(u32, navmesh), doors: counted(u32, struct(DOOR)) },
      { islands: counted(u8, island) },
      OWNER,
    ),
  ),
  optional('NVPP', {
    roads: counted(u32, counted(u32, navmesh)),
    roadMarkers: counted(u32, struct({ navmesh, index: u32 })),
  }),
  optional('NVSI', { deletedMeshes: packed(navmesh) }),
);

/** A cell's land has 33 vertices a side. */
const SIDE = 33;
const LAYER = [{ texture: form('LTEX'), quadrant: u8 }, unused(1), { layer: i16 }] as const;

export const LAND: RecordType = record(
  'LAND',
  'land',
  {},
  required('DATA', { flags: bits(u32) }),
  optional('VNML', { normals: packed(fixed(3, i8)) }),
  optional('VHGT', { height: f32, slopes: fixed(SIDE, fixed(SIDE, i8)) }, unused(3)),
  optional('VCLR', { colours: packed(fixed(3, u8)) }),
  list(
    'layers',
    group(
      variants('kind', { blended: required('ATXT', ...LAYER), base: required('BTXT', ...LAYER) }),
      optional('VTXT', { opacities: packed(struct({ vertex: u16 }, unused(2), { opacity: f32 })) }),
    ),
  ),
);
