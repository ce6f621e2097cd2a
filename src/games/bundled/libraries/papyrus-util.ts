import type { BundledScripts } from '../bundled';

/** A Papyrus type, with its empty value and the word for it in a function's name. */
type Element = readonly [type: string, empty: string, word?: string];

const NUMBERS: readonly Element[] = [
  ['Int', '0'],
  ['Float', '0.0'],
];
const SORTABLE: readonly Element[] = [...NUMBERS, ['String', '""']];
const STORED: readonly Element[] = [...SORTABLE, ['Form', 'None']];
const COMPARABLE: readonly Element[] = [
  ...STORED,
  ['Alias', 'None'],
  ['Actor', 'None'],
  ['ObjectReference', 'None', 'ObjRef'],
];

/** Repeats the signatures for each type, with `#` as the type, `@` as its word and `?` as its empty value. */
function forEach(elements: readonly Element[], signatures: string): string {
  return elements
    .map(([type, empty, word = type]) => signatures.replaceAll('#', type).replaceAll('@', word).replaceAll('?', empty))
    .join('');
}

function script(name: string, about: string, ...signatures: readonly string[]): string {
  return `Scriptname ${name} Hidden\n{${about}}\n${signatures.join('').replaceAll(')', ') Global Native')}\n`;
}

/** What StorageUtil and JsonUtil share. `key` is the parameters that say where a value is. */
function keyed(key: string, insert: string, removesAll: string): string {
  return (
    forEach(
      STORED,
      `
# Function Set#Value(${key}, # value)
# Function Get#Value(${key}, # missing = ?)
Bool Function Has#Value(${key})
Bool Function Unset#Value(${key})
Int Function #ListAdd(${key}, # value, Bool allowDuplicate = True)
# Function #ListGet(${key}, Int index)
# Function #ListSet(${key}, Int index, # value)
# Function #ListRandom(${key})
Bool Function #List${insert}(${key}, Int index, # value)
Int Function #ListRemove(${key}, # value, Bool allInstances = ${removesAll})
Bool Function #ListRemoveAt(${key}, Int index)
Int Function #ListClear(${key})
Int Function #ListCount(${key})
Int Function #ListCountValue(${key}, # value, Bool exclude = False)
Int Function #ListFind(${key}, # value)
Bool Function #ListHas(${key}, # value)
Function #ListSlice(${key}, #[] slice, Int startIndex = 0)
Int Function #ListResize(${key}, Int toLength, # filler = ?)
Bool Function #ListCopy(${key}, #[] copy)
#[] Function #ListToArray(${key})`,
    ) +
    forEach(
      NUMBERS,
      `
# Function Adjust#Value(${key}, # amount)
# Function #ListAdjust(${key}, Int index, # amount)`,
    )
  );
}

const ON_FORM = 'Form ObjKey, String KeyName';
const AT_PATH = 'String FileName, String Path';

const StorageUtil = script(
  'StorageUtil',
  "PapyrusUtil's values and lists, kept in the save under a form (or None) and a key.",
  keyed(ON_FORM, 'Insert', 'False'),
  forEach(
    STORED,
    `
# Function Pluck#Value(${ON_FORM}, # missing = ?)
# Function #ListPluck(${ON_FORM}, Int index, # missing)
# Function #ListShift(${ON_FORM})
# Function #ListPop(${ON_FORM})
Function #ListSort(${ON_FORM})`,
  ),
  ...['Count', 'Clear'].map(
    (verb) => `${forEach(
      STORED,
      `
Int Function ${verb}#ValuePrefix(String PrefixKey)
Int Function ${verb}#ListPrefix(String PrefixKey)
Int Function ${verb}Obj#ValuePrefix(Form ObjKey, String PrefixKey)
Int Function ${verb}Obj#ListPrefix(Form ObjKey, String PrefixKey)`,
    )}
Int Function ${verb}AllPrefix(String PrefixKey)
Int Function ${verb}AllObjPrefix(Form ObjKey, String PrefixKey)`,
  ),
  `
Form[] Function FormListFilterByTypes(${ON_FORM}, Int[] FormTypeIDs, Bool ReturnMatching = True)
Form[] Function FormListFilterByType(${ON_FORM}, Int FormTypeID, Bool ReturnMatching = True)`,
);

const JsonUtil = script(
  'JsonUtil',
  "PapyrusUtil's values and lists, kept in JSON files under SKSE/Plugins/StorageUtilData.",
  `
Bool Function Load(String FileName)
Bool Function Save(String FileName, Bool minify = False)
Bool Function Unload(String FileName, Bool saveChanges = True, Bool minify = False)
Bool Function IsPendingSave(String FileName)
Bool Function IsGood(String FileName)
String Function GetErrors(String FileName)
String[] Function JsonInFolder(String folderPath)
Bool Function JsonExists(String FileName)
Function ClearAll(String FileName)
Int Function CountAllPrefix(String FileName, String PrefixKey)
Bool Function SetRawPathValue(${AT_PATH}, String RawJSON)
Bool Function GetPathBoolValue(${AT_PATH}, Bool missing = False)
Int Function PathCount(${AT_PATH})
String[] Function PathMembers(${AT_PATH})
Bool Function CanResolvePath(${AT_PATH})
Function ClearPath(${AT_PATH})
Function ClearPathIndex(${AT_PATH}, Int Index)`,
  ...['String', 'Number', 'Form', 'Bool', 'Array', 'Object'].map((kind) => `\nBool Function IsPath${kind}(${AT_PATH})`),
  keyed('String FileName, String KeyName', 'InsertAt', 'True'),
  forEach(
    STORED,
    `
Int Function Count#ValuePrefix(String FileName, String PrefixKey)
Int Function Count#ListPrefix(String FileName, String PrefixKey)
Function SetPath#Value(${AT_PATH}, # value)
# Function GetPath#Value(${AT_PATH}, # missing = ?)
#[] Function Path#Elements(${AT_PATH}, # invalidType = ?)
Int Function FindPath#Element(${AT_PATH}, # toFind)
Function SetPath#Array(${AT_PATH}, #[] arr, Bool append = False)`,
  ),
);

const PapyrusUtil = script(
  'PapyrusUtil',
  "PapyrusUtil's helpers for arrays, text and numbers.",
  `
Int Function GetVersion()
Int Function GetScriptVersion()
String[] Function ClearEmpty(String[] ArrayValues)
Form[] Function ClearNone(Form[] ArrayValues)
Int Function CountNone(Form[] ArrayValues)
Int Function CountTrue(Bool[] ArrayValues)
Int Function CountFalse(Bool[] ArrayValues)
String[] Function StringSplit(String ArgString, String Delimiter = ",")
String Function StringJoin(String[] Values, String Delimiter = ",")`,
  forEach(
    [...COMPARABLE, ['Bool', 'False']],
    `
#[] Function @Array(Int size, # filler = ?)
#[] Function Resize@Array(#[] ArrayValues, Int toSize, # filler = ?)
#[] Function Push@(#[] ArrayValues, # push)
#[] Function Remove@(#[] ArrayValues, # ToRemove)
Int Function Count@(#[] ArrayValues, # EqualTo)
#[] Function Merge@Array(#[] ArrayValues1, #[] ArrayValues2, Bool RemoveDupes = False)
#[] Function Slice@Array(#[] ArrayValues, Int StartIndex, Int EndIndex = -1)`,
  ),
  forEach(
    COMPARABLE,
    `
#[] Function RemoveDupe@(#[] ArrayValues)
#[] Function GetDiff@(#[] ArrayValues1, #[] ArrayValues2, Bool CompareBoth = False, Bool IncludeDupes = False)
#[] Function GetMatching@(#[] ArrayValues1, #[] ArrayValues2)`,
  ),
  forEach(SORTABLE, '\nFunction Sort#Array(#[] ArrayValues, Bool descending = False)'),
  forEach(
    NUMBERS,
    `
# Function Add#Values(#[] Values)
# Function Clamp#(# value, # min, # max)
# Function Wrap#(# value, # end, # start = ?)
# Function Sign#(Bool doSign, # value)`,
  ),
);

const MiscUtil = script(
  'MiscUtil',
  "The part of PapyrusUtil's MiscUtil that Sedge simulates. Paths start at the game's folder.",
  `
Bool Function FileExists(String fileName)
String[] Function FilesInFolder(String directory, String extension = "*")
String Function ReadFromFile(String fileName)
Bool Function WriteToFile(String fileName, String text, Bool append = True, Bool timestamp = False)
String Function GetRaceEditorID(Race raceForm)
Function PrintConsole(String text)
Function SetMenus(Bool enabled)
Function ToggleFreeCamera(Bool stopTime = False)
Function SetFreeCameraSpeed(Float speed)
Function SetFreeCameraState(Bool enable, Float speed = 10.0)`,
);

/** The signatures of PapyrusUtil 4.5, for a mod that has no copy of its scripts. */
export const PAPYRUS_UTIL: BundledScripts = {
  StorageUtil,
  JsonUtil,
  PapyrusUtil,
  MiscUtil,
};
