Scriptname SedgeWorld Hidden
{What a test can make in the world, and make happen there, that no script can in the game. A function that raises
events returns once their handlers have ended or wait for a timer.}

Armor Function NewArmor(Int slot = 32, Keyword withKeyword = None) Global Native
{Slots run from 30 to 61 in both games, as in the Creation Kit.}

MagicEffect Function NewEffect(String script = "", Keyword withKeyword = None, Bool isHostile = False) Global Native
{The script must extend ActiveMagicEffect.}

Spell Function NewSpell(MagicEffect effect = None, Int seconds = 0, Float magnitude = 0.0) Global Native
Spell Function NewAbility(MagicEffect effect = None, Float magnitude = 0.0) Global Native
{Its effect lasts for as long as an actor has it.}

Function AddEffect(Form item, MagicEffect effect, Int seconds = 0, Float magnitude = 0.0) Global Native
{To a spell, scroll, potion, ingredient or enchantment.}

Function SetEffectValue(MagicEffect effect, String actorValue, Bool isDetrimental = False, Bool recovers = True) Global Native
{Makes the effect change an actor value by its magnitude: while it lasts if it recovers, and else once a second.}

Function SetEffectConditions(MagicEffect effect, Bool hold = True) Global Native
{Says whether an effect's conditions hold, which are then no longer evaluated.}

String Function WhyNot(Form owner, Form subject = None, ObjectReference target = None, Quest aliasesOf = None) Global Native
{Why the conditions of a perk, a recipe, a magic effect or the like do not hold, or "" if they do. The subject is the
player unless one is given.}

Float Function PerkValue(Actor owner, String entryPoint, Float value, Form second = None, Form third = None) Global Native
{A value as the owner's perks change it at an entry point, such as "modBuyPrices". The second and third tabs of the
entries' conditions run on the two forms.}

Function RaiseStoryEvent(String eventType, ObjectReference ref1 = None, ObjectReference ref2 = None, \
    Location place = None, Form item = None, Int value1 = 0, Int value2 = 0, Location newPlace = None) Global Native
{Tells the story manager of an event, by its four letters, such as "JAIL".}

Location Function NewLocation(Location parentLocation = None, Keyword withKeyword = None) Global Native
Cell Function NewInterior(Location inLocation = None) Global Native
Cell Function NewExterior(Location inLocation = None, WorldSpace space = None) Global Native
{By default in the worldspace where the player begins.}

Function MoveToCell(ObjectReference target, Cell destination, Float x = 0.0, Float y = 0.0, Float z = 0.0) Global Native
Function SetLocation(ObjectReference target, Location destination) Global Native
{Changes the location of the cell that the target is in, for all that are there.}

Function Link(ObjectReference source, ObjectReference target, Keyword linkKeyword = None) Global Native

Function SetChild(Actor target, Bool isChild = True) Global Native
Function SetFemale(Actor target, Bool isFemale = True) Global Native
Function SetUnique(Actor target, Bool isUnique = True) Global Native
Function SetLevel(Actor target, Int level) Global Native
Function SetLightLevel(Actor target, Float level) Global Native
Function SetScene(ObjectReference target, Scene playing) Global Native
Function SetPackage(Actor target, Package running) Global Native

Function SetCondition(ObjectReference target, String condition, Bool isOn = True) Global Native
{One of the states that only the player or the AI brings about, such as "sneaking", "swimming" or "in dialogue".}

Function Sit(Actor target, ObjectReference seat) Global Native
{With None, the actor gets up.}

Function Hit(ObjectReference target, ObjectReference aggressor = None, Form source = None, Float damage = 0.0, \
    Bool isPowerAttack = False, Bool isSneakAttack = False, Bool isBash = False, Bool isBlocked = False, \
    Projectile missile = None) Global Native

Function Irradiate(Actor target, Bool isIngested = False) Global Native
{Raises Fallout 4's OnRadiationDamage, and changes no value.}

Function EnterTrigger(ObjectReference trigger, ObjectReference entering) Global Native
Function LeaveTrigger(ObjectReference trigger, ObjectReference leaving) Global Native
Function SetLineOfSight(ObjectReference viewer, ObjectReference target, Bool isClear) Global Native
