import { operatorTable, RADIANS_PER_DEGREE, roundToEven } from './operators';
import {
  type Colour,
  type MenuProfile,
  numbered,
  SHARED_ENTITIES,
  SHARED_MENU_CLASSES,
  tileTable,
  traitTable,
  words,
} from './profile';

const AMBER: Colour = [255, 182, 66];
const GREEN: Colour = [26, 255, 128];
const DRAWN = { visible: 1, alpha: 255, red: 255, green: 255, blue: 255, brightness: 255 };
const IMAGE = { ...DRAWN, depth: 1 };

const isTrue = (number: number, isText: boolean): boolean => isText || number !== 0;
/** The processor's packed shifts do not wrap their count, as JavaScript's do. */
const isShift = (count: number): boolean => count >= 0 && count < 32;

/** New Vegas, with the operators of UIO. */
export function newVegas(): MenuProfile {
  return {
    id: 'newvegas',
    title: 'New Vegas',

    tileKinds: tileTable('hotrect', 'radial'),
    traits: traitTable(
      `systemcolor brightness texatlas linegap resolutionconverter rotateangle rotateaxisx rotateaxisy mouseoversound
      draggable dragstartx dragstarty dragoffsetx dragoffsety dragdeltax dragdeltay dragx dragy wheelable wheelmoved`,
      16,
    ),
    operators: operatorTable(1, 0, {
      arithmetic: {
        mod: (v, a) => (roundToEven(a) === 0 ? v : roundToEven(v) % roundToEven(a)),
        round: (v, a) => (a > 0 ? roundToEven(Math.fround(Math.fround(v / a) + 0.01)) * a : v),
        and: (v, a, isText) => Number(v !== 0 && isTrue(a, isText)),
        or: (v, a, isText) => Number(v !== 0 || isTrue(a, isText)),
        not: (_, a, isText) => Number(!isTrue(a, isText)),
        onlyif: (v, a, isText) => (isTrue(a, isText) ? v : 0),
        onlyifnot: (v, a, isText) => (isTrue(a, isText) ? 0 : v),
        neg: (_, a) => -a,
        recipr: (_, a) => (a === 0 ? 0 : 1 / a),
        sqrt: (v, a) => (a < 0 ? v : Math.sqrt(a)),
        pow: (v, a) => v ** a,
        log: (v, a) => (a > 0 ? Math.log(a) : v),
        land: (v, a) => roundToEven(v) & roundToEven(a),
        lor: (v, a) => roundToEven(v) | roundToEven(a),
        shl: (v, a) => (isShift(roundToEven(a)) ? roundToEven(v) << roundToEven(a) : 0),
        shr: (v, a) => roundToEven(v) >> (isShift(roundToEven(a)) ? roundToEven(a) : 31),
        bt: (v, a) => (v >> a) & 1,
        sin: (_, a) => Math.sin(a * RADIANS_PER_DEGREE),
        cos: (_, a) => Math.cos(a * RADIANS_PER_DEGREE),
        tan: (_, a) => Math.tan(a * RADIANS_PER_DEGREE),
        asin: (_, a) => Math.asin(a) / RADIANS_PER_DEGREE,
        acos: (_, a) => Math.acos(a) / RADIANS_PER_DEGREE,
        atan: (_, a) => Math.atan(a) / RADIANS_PER_DEGREE,
      },
      random: (fraction, a) => Math.floor(fraction * Math.max(0, Math.trunc(a))),
      aliases: { ge: 'gte', le: 'lte', ne: 'neq' },
      extensions: [],
    }),
    entities: numbered(`${SHARED_ENTITIES}
      true=1 false=0 xbox=0 xenon=0 console=0 highdef=1 widescreen=1 up=5 down=6 nosound=-1 uselocalcolor=-1
      nosystemcolor=0 hudmain=1 hudalt=2 terminal=3 pipboy=4 mainmenu=5 system=6 glow_branch=110 noglow_branch=111
      pipboymenu=112 default_accept=9 xbuttona=9 xbuttonb=10 xbuttonx=11 xbuttony=12 xbuttonlt=13 xbuttonrt=14
      xbuttonlb=15 xbuttonrb=16 xbuttonls=17 xbuttonrs=18 xbuttonl=17 xbuttonr=18`),
    menuClasses: numbered(`${SHARED_MENU_CLASSES}
      startmenu=1013 chargenmenu=1048 bartermenu=1053 surgerymenu=1054 hackingmenu=1055 vatsmenu=1056
      computersmenu=1057 repairservicesmenu=1058 tutorialmenu=1059 specialbookmenu=1060 itemmodmenu=1061
      lovetestermenu=1074 companionwheelmenu=1075 traitselectmenu=1076 recipemenu=1077 slotmachinemenu=1080
      blackjackmenu=1081 roulettemenu=1082 caravanmenu=1083 traitmenu=1084`),
    selectors: new Set(words('me parent grandparent sibling child screen io')),
    sharedFiles: new Map([['globals', 'menus/globals.xml']]),
    defaults: {
      menu: { visible: 0, locus: 1, systemcolor: 1, menufade: 0.25 },
      rect: { visible: 1 },
      nif: { visible: 1 },
      window: { visible: 1 },
      text: DRAWN,
      image: IMAGE,
      radial: IMAGE,
      hotrect: { ...IMAGE, alpha: 0, brightness: -1, id: -1, target: 1, filename: 'solid.dds' },
    },

    collapsesSpace: true,
    hasSettingEntities: true,
    hasInjections: true,

    isOn: (number) => number !== 0,
    hides: (visible) => visible === 0,
    toInteger: roundToEven,
    constantCancelsOperators: true,
    nestedListsInherit: false,
    linksCarryText: false,
    hasFaultySwitch: false,
    siblingsWrap: false,
    showsNumericStrings: false,

    safeZone: 15,
    systemColours: systemColours(AMBER),
    zeroZoomHides: false,
    tilesVertically: false,
    zoomsText: true,
    inheritsClips: true,
    textureFolders: ['textures'],
    fonts: words(`
      Glow_Monofonto_Large Monofonto_Large Glow_Monofonto_Medium Monofonto_VeryLarge02_Dialogs2
      Fixedsys_Comp_uniform_width Glow_Monofonto_VL_dialogs Baked-in_Monofonto_Large Glow_Futura_Caps_Large`).map(
      (name) => `Textures/Fonts/${name}.fnt`,
    ),
    lineGaps: [0, 4, 6, 0, 0, 4, 2],
    stockPrefabs: new Set(
      words(`
        line.xml box.xml text_box.xml list_box.xml list_box_template.xml meter.xml top_bracket.xml bottom_bracket.xml
        bracket_vert.xml vertical_fade_line.xml scrollbar_vert.xml scrollbar_horiz.xml item_stats_display.xml
        hotkeys.xml compassicon.xml`),
    ),
  };
}

/** Nothing is known of Fallout 3's engine but that New Vegas was built on it, so only the colour differs. */
export function fallout3(): MenuProfile {
  return { ...newVegas(), id: 'fallout3', title: 'Fallout 3', systemColours: systemColours(GREEN) };
}

function systemColours(main: Colour): Map<number, Colour> {
  const colours: Colour[] = [main, [255, 67, 42], [33, 231, 121], main, main, main];
  return new Map(colours.map((colour, index) => [index + 1, colour]));
}
