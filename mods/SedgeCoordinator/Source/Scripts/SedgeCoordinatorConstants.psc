Scriptname SedgeCoordinatorConstants extends Quest Hidden
{The constants of SedgeCoordinator, which inherits them.}

; Results

Int Property FAIL = -1 AutoReadOnly
Int Property SUCCESS = 0 AutoReadOnly
Int Property WARNING = 1 AutoReadOnly

; A master's distance

Int Property MD_NONE = 0x0 AutoReadOnly
Int Property MD_ANY = 0x1 AutoReadOnly
Int Property MD_ALL = 0x2 AutoReadOnly
Int Property MD_CLOSE = 0x4 AutoReadOnly
Int Property MD_DISTANT = 0x8 AutoReadOnly

; What a master permits other mods to do

Int Property AP_NONE = 0x00 AutoReadOnly
Int Property AP_SEX = 0x01 AutoReadOnly
Int Property AP_ENSLAVE = 0x02 AutoReadOnly
Int Property AP_RESTRAIN = 0x04 AutoReadOnly
Int Property AP_DRESSING_ALONE = 0x10 AutoReadOnly
Int Property AP_DRESSING_ASSISTED = 0x20 AutoReadOnly
Int Property AP_DRESSING = 0x30 AutoReadOnly
Int Property AP_NO_SEX = 0xFFFFFFFE AutoReadOnly
Int Property AP_NO_BDSM = 0xFFFFFFF9 AutoReadOnly
Int Property AP_ALL = 0xFFFFFFFF AutoReadOnly

; What the player's clothing covers

Int Property NS_NAKED = 0x00 AutoReadOnly
Int Property NS_WAIST_PARTIAL = 0x01 AutoReadOnly
Int Property NS_WAIST_COVERED = 0x02 AutoReadOnly
Int Property NS_CHEST_PARTIAL = 0x04 AutoReadOnly
Int Property NS_CHEST_COVERED = 0x08 AutoReadOnly
Int Property NS_BOTH_PARTIAL = 0x10 AutoReadOnly
Int Property NS_BOTH_COVERED = 0x20 AutoReadOnly
Int Property NS_WAIST_PROTECTED = 0x32 AutoReadOnly
Int Property NS_CHEST_PROTECTED = 0x38 AutoReadOnly

; An actor's flags

Int Property AF_NONE = 0x000 AutoReadOnly
Int Property AF_ESTIMATE = 0x001 AutoReadOnly
Int Property AF_IMPORTANT = 0x002 AutoReadOnly
Int Property AF_CHILD = 0x004 AutoReadOnly
{No actor ever has it. It exists so that callers that exclude it compile.}
Int Property AF_GUARDS = 0x008 AutoReadOnly
Int Property AF_MERCHANTS = 0x010 AutoReadOnly
Int Property AF_HOSTILE = 0x020 AutoReadOnly
Int Property AF_ANIMAL = 0x040 AutoReadOnly
Int Property AF_DOMINANT = 0x080 AutoReadOnly
Int Property AF_SUBMISSIVE = 0x100 AutoReadOnly
Int Property AF_SLAVE = 0x200 AutoReadOnly
Int Property AF_OWNER = 0x400 AutoReadOnly
Int Property AF_SLAVE_TRADER = 0x800 AutoReadOnly
Int Property AF_BDSM_AWARE = 0xF00 AutoReadOnly

; How the leash brings the player back

Int Property LS_AUTO = 0 AutoReadOnly
Int Property LS_DRAG = 1 AutoReadOnly
Int Property LS_TELEPORT = 2 AutoReadOnly
