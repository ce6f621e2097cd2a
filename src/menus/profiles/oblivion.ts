import { operatorTable, RADIANS_PER_DEGREE } from './operators';
import {
  type MenuProfile,
  numbered,
  SHARED_ENTITIES,
  SHARED_MENU_CLASSES,
  tileTable,
  traitTable,
  words,
} from './profile';

const TRUE = 2;
const FALSE = 1;
const OPAQUE_WHITE = { alpha: 255, red: 255, green: 255, blue: 255 };

const truth = (isTrue: boolean): number => (isTrue ? TRUE : FALSE);

/** Oblivion, with the names that MenuQue and NorthernUI add. */
export function oblivion(): MenuProfile {
  return {
    id: 'oblivion',
    title: 'Oblivion',

    tileKinds: tileTable(),
    traits: traitTable(
      `listclip focusinset clickcountbefore clickcountafter clickedfunc returnvalue depth3d xscroll xlist
      focus focussize rotation rotationx rotationy rotationp rotx roty rotp locusx locusy locusdepth locusrotation ratio
      animtime xxnfontpath xxnkeepniproperties xxnniscale`,
      25,
    ),
    operators: operatorTable(TRUE, FALSE, {
      arithmetic: {
        mod: (v, a) => (a === 0 ? v : (v < 0 ? v + a * (Math.trunc(-v / a) + 1) : v) % a),
        and: (v, a) => truth(v === TRUE && a === TRUE),
        or: (v, a) => truth(v === TRUE || a === TRUE),
        not: (_, a) => truth(a !== TRUE),
        onlyif: (v, a) => (a === TRUE ? v : 0),
        onlyifnot: (v, a) => (a === FALSE ? v : 0),
        ln: (v) => Math.log(v),
        log: (v) => Math.log10(v),
        xxnopsine: (_, a) => Math.sin(a * RADIANS_PER_DEGREE),
        xxnopcosine: (_, a) => Math.cos(a * RADIANS_PER_DEGREE),
        xxnoptangent: (_, a) => Math.tan(a * RADIANS_PER_DEGREE),
        xxnopatan2: (v, a) => Math.atan2(v, a) / RADIANS_PER_DEGREE,
        xxnopbinaryand: (v, a) => v & a,
        xxnopbinaryor: (v, a) => v | a,
        xxnopsetifzero: (v, a) => (v === 0 ? a : v),
      },
      random: (fraction, a) => Math.floor(fraction * a) + 1,
      aliases: { trunc: 'floor' },
      extensions: words(`
        append prepend cmp incl tostring length xxnopstringeq xxnopstringappend xxnopprefmodifyvalue
        xxnopprefclamptomin xxnopprefclamptomax xxnopprefresetvalue xxnopprefmodulo xxnopprefcarousel`),
    }),
    entities: numbered(`${SHARED_ENTITIES}
      true=2 false=1 xbox=1 xboxhint=1 xenon=1 xbuttona=1 xbuttonb=1 xbuttonx=1 xbuttony=1 xbuttonlb=1 xbuttonrb=1
      xbuttonlt=1 xbuttonrt=1 xbuttonls=1 xbuttonrs=1 prev=104 next=105 first=106 last=107 xlist=108 xitem=109`),
    menuClasses: numbered(`${SHARED_MENU_CLASSES}
      hudinfomenu=1005 hudreticle=1006 hudsubtitlemenu=1010 genericmenu=1011 pausemenu=1013 optionsmenu=1015
      videodisplaymenu=1019 controlsmenu=1021 magicmenu=1022 magicpopupmenu=1024 negotiatemenu=1025 trainingmenu=1028
      birthsignmenu=1029 classmenu=1030 skillsmenu=1032 persuasionmenu=1034 spellpurchasemenu=1037 loadmenu=1038
      savemenu=1039 alchemymenu=1040 spellmakingmenu=1041 enchantmentmenu=1042 effectsettingmenu=1043 mainmenu=1044
      breathmenu=1045 quickkeysmenu=1046 sigilstonemenu=1048 rechargemenu=1049`),
    selectors: new Set(words('me parent sibling child screen menu descendant')),
    sharedFiles: new Map([
      ['strings', 'menus/strings.xml'],
      ['northernui', 'menus/NorthernUI/datastore.xml'],
      ['xxnstrings', 'menus/NorthernUI/strings.xml'],
      ['xxnlocalization', 'menus/NorthernUI/localizationconfig.xml'],
      ['xxnprefs', 'menus/NorthernUI/prefs'],
    ]),
    defaults: {
      menu: OPAQUE_WHITE,
      rect: OPAQUE_WHITE,
      nif: OPAQUE_WHITE,
      image: { ...OPAQUE_WHITE, zoom: 100 },
      text: { alpha: 255, red: 117, green: 59, blue: 33 },
    },

    collapsesSpace: false,
    hasSettingEntities: false,
    hasInjections: false,

    isOn: (number) => number === TRUE,
    hides: (visible) => visible === FALSE,
    toInteger: Math.trunc,
    constantCancelsOperators: false,
    nestedListsInherit: true,
    linksCarryText: true,
    hasFaultySwitch: true,
    siblingsWrap: true,
    showsNumericStrings: true,

    safeZone: 20,
    systemColours: new Map(),
    zeroZoomHides: true,
    tilesVertically: true,
    zoomsText: false,
    inheritsClips: false,
    textureFolders: ['textures', 'textures/menus'],
    fonts: words('Kingthings_Regular Kingthings_Shadowed Tahoma_Bold_Small Daedric_Font Handwritten').map(
      (name) => `Fonts/${name}.fnt`,
    ),
    lineGaps: [0, 0, 6],
    stockPrefabs: new Set(
      words(`
        button_long.xml button_short.xml button_xtralong.xml button_floating.xml button_floating_2.xml xbox_floating_hint.xml button_no_background.xml
        generic_background.xml vertical_scroll.xml horizontal_scroll.xml vert_floating_scroll.xml
        horiz_floating_scroll.xml scroll_line.xml focus_box.xml fill_bar.xml page_tab.xml item_listing.xml`),
    ),
  };
}
